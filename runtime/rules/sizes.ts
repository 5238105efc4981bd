// Shapes against forms in named sizes, such as [B, S, N * D].
import { show } from './failure.js';

type Shape = readonly number[];
/** An axis's size, or its allowed sizes. NaN is any size. */
type Wanted = number | readonly number[];
/** A named size, its value, and the parameter that gave it that value. */
type Known = readonly [name: string, value: Wanted, origin: string];

/** In a form, any number of axes. */
export const ANY_AXES = -Infinity;

function allows(wanted: Wanted, size: number): boolean {
  if (typeof wanted !== 'number') return wanted.some((option) => allows(option, size));
  return wanted === size || Number.isNaN(wanted);
}

/** The axis that a form's entry stands for; -1 between the first and the last `ANY_AXES`. */
function axisOf(form: readonly Wanted[], entry: number, rank: number): number {
  const gap = form.indexOf(ANY_AXES);
  if (gap < 0 || entry < gap) return entry;
  return entry > form.lastIndexOf(ANY_AXES) ? entry + rank - form.length : -1;
}

function fewestAxes(form: readonly Wanted[]): number {
  return form.filter((wanted) => wanted !== ANY_AXES).length;
}

function hasRankOf(shape: Shape, form: readonly Wanted[]): boolean {
  return form.includes(ANY_AXES) ? shape.length >= fewestAxes(form) : shape.length === form.length;
}

function firstMisfit(shape: Shape, form: readonly Wanted[]): number {
  for (let entry = 0; entry < form.length; entry++) {
    const axis = axisOf(form, entry, shape.length);
    if (axis >= 0 && !allows(form[entry], shape[axis])) return entry;
  }
  return -1;
}

export function fitsForm(shape: Shape, form: readonly Wanted[]): boolean {
  return hasRankOf(shape, form) && firstMisfit(shape, form) < 0;
}

function hasValue([, value]: Known): boolean {
  return [value].flat().every(Number.isFinite);
}

/** Such as `, with B = 4 as in query`. */
export function sizeValues(...known: Known[]): string {
  const parts = known
    .filter(hasValue)
    .map(([name, value, origin]) => `${name} = ${show(value)}${origin && ` as in ${origin}`}`);
  return parts.length > 0 ? `, with ${parts.join(', ')}` : '';
}

/**
 * Why the shape of `owner` does not fit a form, to follow "but". `labels` are the entries as written, separated by `;`.
 * The value of an entry that starts with `...` is the sizes of all its axes.
 */
export function formFault(
  owner: string,
  shape: Shape,
  labels: string,
  entries: readonly Wanted[],
  ...known: Known[]
): string {
  const written = labels === '' ? [] : labels.split(';');
  const spread = entries.map((wanted, at) => (written[at].startsWith('...') ? [wanted].flat() : [wanted]));
  const form = spread.flat();
  if (!hasRankOf(shape, form)) {
    const count = `${form.includes(ANY_AXES) ? 'at least ' : ''}${fewestAxes(form)}`;
    const runs = known.filter(([name]) => written.includes(`...${name}`));
    return `must have ${count} ${fewestAxes(form) === 1 ? 'axis' : 'axes'}: [${written.join(', ')}]${sizeValues(...runs)}`;
  }
  const misfit = firstMisfit(shape, form);
  const label = spread.flatMap((axes, at) => axes.map(() => written[at].replace(/^\.\.\./, '')))[misfit];
  const axis = axisOf(form, misfit, shape.length);
  const limit = [form[misfit]].flat().join(' or ');
  const subject = /[A-Za-z]/.test(label) ? `its ${label} (axis ${axis})` : `its axis ${axis}`;
  const words = label.split(/\W+/);
  const used = known.filter(([name]) => words.includes(name));
  const solved = used.find(([name, , origin]) => origin === owner && name !== label && !written.includes(name));
  if (solved && !label.includes('[')) {
    return `${subject} gives no whole ${solved[0]}${sizeValues(...used.filter((size) => size !== solved))}`;
  }
  const [name, value, origin] = used[0] ?? [];
  const isBare = (name === label && typeof value === 'number') || `${name}[i]` === label;
  return `${subject} must be ${limit}${isBare ? origin && `, as in ${origin}` : sizeValues(...used)}`;
}
