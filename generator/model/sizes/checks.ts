// The checks that a parameter's sizes stand for: one for each case, and one for each choice that refuses other values.
import { allOf, anyOf, callOf, listOf, paramOf } from '../../expr/build.js';
import { paramsIn, walk, type Expr } from '../../expr/expr.js';
import { sizesIn } from '../../expr/known.js';
import { constantOf, literal, pathOf } from '../../expr/types.js';
import type { Check } from '../op.js';
import {
  ANY_RUN,
  ANY_SIZE,
  formText,
  MEMBER,
  POSITION,
  type Case,
  type Choice,
  type Entry,
  type Form,
} from './forms.js';
import { fewestAxes, hasRun, shapeOf, type Sized } from './sources.js';
import { anything, formValue, type SizeValues } from './values.js';

type Message = Check['message'];
type Stated = Pick<Check, 'condition' | 'message' | 'each'> & { readonly tests: readonly Expr[] };

/** An entry that gives its name the value asks nothing, but of a list's other members. */
function checkedEntry(entry: Entry, { param }: Sized, values: SizeValues): Entry {
  const isShared = param.kind === 'tensors' && entry.value.kind !== 'index';
  return values.givenBy(entry)?.isBare && !isShared ? anything(entry) : values.filledEntry(entry);
}

/** `[name, value, origin]` for the names and lets in the forms. */
function legendOf(forms: readonly Form[], values: SizeValues): Expr[] {
  const entries = forms.flat();
  const legend = new Map<string, [value: Expr, origin: Expr]>();
  for (const { name, value, origin } of sizesIn(
    entries.map(({ value }) => value),
    values,
  ))
    legend.set(name, [value, origin]);
  for (const { text, value } of entries.filter(({ value }) => value.kind !== 'conditional' || value.letName)) {
    const words = text.split(/\W+/);
    const show = (node: Expr): void => {
      const name = node.letName ?? (node.kind === 'param' ? node.name : '');
      if (node.type !== 'number' || !words.includes(name) || legend.has(name) || (name === text && !node.letName))
        return;
      const origin = pathOf(node);
      legend.set(name, [node, literal(origin && origin !== name ? origin : '')]);
    };
    walk(value, show);
  }
  return [...legend].map(([name, [value, origin]]) => listOf([literal(name), value, origin], 'never'));
}

function faultOf(name: string, shape: Expr, forms: readonly Form[], values: SizeValues): Message {
  const legend = legendOf(forms, values);
  if (forms.length > 1) {
    const shown: Expr = { ...callOf('sizeValues', legend, 'string'), written: 'with the sizes' };
    return [`must be ${forms.map(formText).join(' or ')}`, ...(legend.length > 0 ? [shown] : [])];
  }
  const [form] = forms;
  if (!hasRun(form) && form.every(({ value }) => value === ANY_SIZE)) {
    return [`must have ${form.length} ${form.length === 1 ? 'axis' : 'axes'}: ${formText(form)}`];
  }
  const labels = literal(form.map(({ text }) => text).join(';'));
  const entries = listOf(
    form.map(({ value }) => value),
    'number',
  );
  return [
    { ...callOf('formFault', [literal(name), shape, labels, entries, ...legend], 'string'), written: 'how it differs' },
  ];
}

/** Whether the forms ask for nothing but a rank that the parameter has anyway. */
function isImplied(forms: readonly Form[], ranks: readonly number[] | undefined): boolean {
  const free = forms.filter((form) => form.every(({ value }) => value === ANY_SIZE || value === ANY_RUN));
  const allows = (rank: number): boolean =>
    free.some((form) => (hasRun(form) ? rank >= fewestAxes(form) : rank === form.length));
  return ranks ? ranks.every(allows) : free.some((form) => hasRun(form) && fewestAxes(form) === 0);
}

function because(reasons: readonly Message[], values: SizeValues): Message {
  const parts = reasons.flatMap((reason, index) => [index === 0 ? ' (' : ', ', ...reason]);
  return parts.length > 0 ? [...parts.map((part) => (typeof part === 'string' ? part : values.filled(part))), ')'] : [];
}

function caseCheck(
  sized: Sized,
  { tests, forms, reasons }: Case,
  ranks: readonly number[] | undefined,
  values: SizeValues,
): Stated[] {
  const { param } = sized;
  const checked = forms?.map((form) => form.map((entry) => checkedEntry(entry, sized, values)));
  if (!checked || isImplied(checked, ranks)) return [];
  const isList = param.kind === 'tensors';
  const shape = shapeOf(isList ? MEMBER : paramOf(param));
  const fits = anyOf(checked.map((form) => callOf('fitsForm', [shape, formValue(form)], 'boolean')));
  const written = `${isList ? 'each of ' : ''}${param.name} fits ${checked.map(formText).join(' or ')}`;
  const subject = isList ? [`${param.name}[`, POSITION, ']'] : [param.name];
  const fault = faultOf(param.name, shape, checked, values);
  return [
    {
      tests,
      condition: { ...fits, written },
      each: isList ? { list: paramOf(param), item: MEMBER.name, index: POSITION.name } : undefined,
      message: [...subject, ' has shape ', shape, ', but ', ...fault, ...because(reasons, values)],
    },
  ];
}

function choiceCheck(
  { param }: Sized,
  { tests, name, subject, values: listed, isListed }: Choice,
  values: SizeValues,
): Stated {
  const limit = `, but must be one of ${listed.join(', ')}${param.optional ? ` where ${param.name} is given` : ''}`;
  const message = [`${name} is `, values.filled(subject), limit];
  return { tests, condition: values.filled(isListed), message };
}

export interface SizeLimits {
  /** Where false, nothing is asked of an optional output. */
  readonly when?: { readonly test: Expr; readonly needs: readonly string[] };
  /** Those that are checked before. */
  readonly ranks?: readonly number[];
}

/** Their ids are still to be numbered. */
export function sizeChecks(sized: Sized, { when, ranks }: SizeLimits, values: SizeValues): Check[] {
  const { param, site } = sized;
  const own = param.optional || param.direction === 'out' ? [param.name] : [];
  const checkOf = ({ tests, ...stated }: Stated, blamed: string): Check => {
    const applies = allOf([when?.test ?? literal(true), ...tests.map((test) => values.filled(test))]);
    return {
      ...stated,
      id: `${param.name}.sizes`,
      kind: 'require',
      when: constantOf(applies) === true ? undefined : applies,
      needs: [...new Set([...own, ...(when?.needs ?? [])])],
      first: false,
      guard: false,
      derived: true,
      status: 161002,
      param: blamed,
      locate: () => site.locate(),
    };
  };
  const choices = sized.choices.filter(({ isListed }) => constantOf(isListed) !== true);
  return [
    ...choices.map((choice) => checkOf(choiceCheck(sized, choice, values), paramsIn(choice.subject)[0] ?? param.name)),
    ...sized.cases
      .flatMap((within) => caseCheck(sized, within, ranks, values))
      .map((stated) => checkOf(stated, param.name)),
  ];
}
