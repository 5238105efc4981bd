// Finds the shapes that a text spells out, such as `(B, S, H)` or `[BSND]`, among its remarks and ranges.
import { CONDITION, dtypeNamed, SAME } from './vocabulary.js';

export interface WrittenShape {
  /** Absent where the number of axes is not plain, as in `(N, ..., C)`. */
  readonly axes?: readonly string[];
  /** The text between it and the shape before, within its sentence. */
  readonly lead: string;
}

/** A layout's name has a letter for each axis. */
const LAYOUT = /^(?:(?!.*(.).*\1)[BSNDHT]{3,4}|NCL|NC?D?HWC?|D?HWCN|CD?HW|HWC)$/;
/** Two letters that stand for one size, the number of tokens. */
const TOKENS = 'BS';
const SHAPE_MARK = '▢';
const HEDGE =
  /建议|推荐|例如|比如|举例|假设|占位|详?见|参考|▢等(?!于)|\be\.g\b|\bsuch as\b|\bexample|recommend|\bsee\b/i;
const CASE = new RegExp(`${CONDITION.source}|否则|其[他余它](?:情况|取值)|otherwise|[为=] ?(?:true|false)`, 'i');

export function isLayoutName(word: string): boolean {
  return LAYOUT.test(word);
}

/** Cuts at the commas that are in no brackets. */
function itemsOf(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (depth === 0 && ',、'.includes(character)) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

function axesOf(list: string, after: string): string[] | undefined {
  const items = itemsOf(list);
  if (/\p{Script=Han}/u.test(list) && items.length < 2) return undefined;
  if (/^ ?[*+/]/.test(after.replace(/^ ?\/ ?[([]/, '')) || items.some((item) => /\.\.|…|^\*|\*$/.test(item)))
    return undefined;
  if (items.length !== 1 || !/^[A-Z]{2,6}\d?$/.test(list.trim()) || items[0] === TOKENS) return items;
  return isLayoutName(items[0]) ? [...items[0]] : undefined;
}

function isRemark(before: string, group: string, after: string): boolean {
  if (/(?:shape|形状)(?:为|是|支持) ?$/i.test(before) && !after.startsWith('时')) return false;
  return (
    after.startsWith('时') ||
    dtypeNamed(group.slice(1, -1)) !== undefined ||
    (before.endsWith('shape') && /^\[-?\d\]$/.test(group)) ||
    /\p{Script=Han}|[a-z] [a-z]|[<>≤≥:]|^.(?:ND|NZ|FRACTAL_\w+).$|^\(.*\]$|^\[.*\)$/iu.test(group) ||
    /(?:(?<!shape)(?<=[A-Za-z_])|(?:范围|区间|取值|range)[^,]{0,4}|[属于在∈] ?|[A-Z]只?支持)$/.test(before)
  );
}

/** The sentence with a mark in place of each shape, and the shapes. */
function scan(sentence: string): { text: string; shapes: WrittenShape[] } {
  const shapes: WrittenShape[] = [];
  let [text, lead, depth, start] = ['', '', 0, 0];
  for (let at = 0; at < sentence.length; at++) {
    const character = sentence[at];
    if ('(['.includes(character)) {
      if (depth++ === 0) start = at;
    } else if (depth === 0) {
      lead += character;
    } else if (
      ')]'.includes(character) &&
      --depth === 0 &&
      !isRemark(lead, sentence.slice(start, at + 1), sentence.slice(at + 1))
    ) {
      shapes.push({ axes: axesOf(sentence.slice(start + 1, at), sentence.slice(at + 1)), lead });
      [text, lead] = [text + lead + SHAPE_MARK, ''];
    }
  }
  if (depth > 0) shapes.push({ lead });
  return { text: text + lead, shapes };
}

function scanned(text: string): ReturnType<typeof scan>[] {
  // What follows "where" or "4 stands for" explains the sizes.
  return text
    .split(/[。;\n]|\. /)
    .map((sentence) => scan(sentence.replace(/(?:其中|, ?where\b|\b\d+(?:指|代表|表示)).*/, '')));
}

export function shapesIn(text: string): WrittenShape[] {
  return scanned(text).flatMap(({ shapes }) => shapes);
}

/** The shapes, if they are all that the text allows: each of its cases has one, and none is a mere example. */
export function allShapesIn(text: string): Required<WrittenShape>[] | undefined {
  const sentences = scanned(text);
  const shapes = sentences.flatMap((sentence) => sentence.shapes);
  const lacksShape = ({ text: sentence }: { text: string }): boolean => {
    const [rest = '', before] = sentence.split(SHAPE_MARK).reverse();
    const isCase = CASE.test(rest) && !/[:时] ?$|nullptr|空指针|^[^,]*,? ?仅?当.*才?输出/.test(rest);
    const isAlternative = before !== undefined && /^[ ,]*(?:或|or\b)/.test(rest);
    return isCase || isAlternative || (SAME.test(rest) && /^[^A-Za-z]*(?:shape)?[与和]/.test(rest));
  };
  const whole = sentences.map((sentence) => sentence.text).join('\n');
  const hasOneCase = shapes.length === 1 && CASE.test(whole.split(SHAPE_MARK)[0]);
  const isOneSided = /[为=] ?true/i.test(whole) !== /[为=] ?false|否则/i.test(whole) && !/否则/.test(whole);
  const opensWithOther = /(?:或者?|\bor) ?$/.test(shapes[0]?.lead ?? '');
  if (hasOneCase || isOneSided || opensWithOther || HEDGE.test(whole) || sentences.some(lacksShape)) return undefined;
  const plain = shapes.flatMap(({ axes, lead }) => (axes ? { axes, lead } : []));
  return plain.length > 0 && plain.length === shapes.length ? plain : undefined;
}
