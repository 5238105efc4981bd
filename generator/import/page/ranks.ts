// How many axes a tensor may have, from a table's cell or a sentence.
import { MAX_RANK } from '../../model/param-facts.js';
import { isTable } from './blocks.js';
import type { NameLookup } from './clauses.js';
import type { ParamEntry } from './param-entries.js';
import { CONDITION, isBlank } from './vocabulary.js';
import { allShapesIn, shapesIn, type WrittenShape } from './written-shapes.js';

const NUMERALS = '零一二三四五六七八';
const UNIT = String.raw`(?: ?(?:维度?|-?D\b|dimensions?|dims?))`;
const AT_MOST =
  /(?:不(?:能|得|可)?(?:超过|大于|高于)|小于等于|最[大多高](?:支持|为)?|至多|≤|<=|(?:no|not) (?:be )?(?:more|greater|higher) than|(?:not|cannot) exceed|up to|at most) ?(\d+)|不支持(\d+)维以上|(\d+)维?及?以[下内]/i;
const AT_LEAST =
  /(?:不(?:能|得)?(?:小于|低于|少于)|大于等于|至少[为是]?|最[少小](?:支持|为)?|≥|>=|at least|no (?:less|fewer) than) ?(\d+)|(?<!不支持)(\d+)维?及?以上/i;
const ITEM = String.raw`\d+${UNIT}?(?: ?(?:[-~–到至]|to) ?\d+${UNIT}?)?`;
const LIST = String.raw`${ITEM}(?: ?(?:[、,/和或\n]|或者|,? ?or|and) ?${ITEM})*`;

function between(low: number, high: number): number[] {
  return Array.from({ length: Math.max(0, Math.min(high, MAX_RANK) - low + 1) }, (_, step) => low + step);
}

function withDigits(text: string): string {
  return text.replace(/(?<![第后前每某这同任的])[零一二两三四五六七八](?=维)/g, (numeral) =>
    String(NUMERALS.indexOf(numeral.replace('两', '二'))),
  );
}

function listed(list: string): number[] {
  return [...list.matchAll(new RegExp(ITEM, 'gi'))].flatMap(([item]) => {
    const [low, high = low] = (item.match(/\d+/g) ?? []).map(Number);
    return between(low, high);
  });
}

function bounded(text: string): number[] {
  const [high, low] = [AT_MOST, AT_LEAST].map((pattern) => pattern.exec(text)?.slice(1).find(Boolean));
  const above = /^(?:大于|>) ?(\d+)/.exec(text)?.[1];
  if (!high && !low && !above) return [];
  return between(above ? Number(above) + 1 : Number(low ?? 0), Number(high ?? MAX_RANK));
}

function sorted(ranks: readonly number[]): number[] | undefined {
  return ranks.length > 0 ? [...new Set(ranks)].sort((a, b) => a - b) : undefined;
}

function lengthsOf(shapes: readonly WrittenShape[]): number[] {
  return shapes.flatMap(({ axes }) => axes?.length ?? []);
}

/** Every rank that a text mentions, under whatever condition. */
function mentioned(text: string): number[] {
  const counts = withDigits(text).matchAll(
    /(?:(?<!不能?)(?:为|是|支持)|或者?|^|,) ?([0-8]) ?(?:维(?![度数])|D\b)(?!及?以|上|的?(?:大小|长度|值))/gm,
  );
  return [...lengthsOf(shapesIn(text)), ...[...counts].map(([, count]) => Number(count))];
}

export function ranksInCell(cell: string): number[] | undefined {
  const text = withDigits(cell)
    .replace(/\((?:ND|NZ)\)(?=[^])[、\n]?/g, '、')
    .replace(/[。.]$/, '');
  // In a cell, [0, 8] is a range and not a shape; [2, 4] could be either.
  const [, low, high] = /^\[([0-4]), ?([2-8])\]$/.exec(text) ?? [];
  if (Number(low) < Number(high))
    return Number(low) < 3 && Number(high) > 4 ? between(Number(low), Number(high)) : undefined;
  const [head, list] =
    new RegExp(String.raw`^(?:shape|维度)?(?:只?支持|为|是)? ?(${LIST})(?:$|(?=[([])|[,。\n](?! ?[\d(或]))`, 'i').exec(
      text,
    ) ?? [];
  if (head && list) {
    const rest = text.slice(head.length);
    const cases = [...rest.matchAll(new RegExp(String.raw`[;\n] ?(${LIST})(?=$|[(;\n])`, 'gi'))];
    return sorted([...listed(list), ...cases.flatMap(([, more]) => listed(more)), ...mentioned(rest)]);
  }
  const cases = text.split('\n').map((line) => new RegExp(`^[^:]+: ?(${LIST})$`).exec(line)?.[1]);
  if (cases.length > 1 && cases.every(Boolean)) return sorted(listed(cases.join('、')));
  const shapes = allShapesIn(text);
  if (shapes) return sorted(mentioned(text));
  if (CONDITION.test(text)) return undefined;
  const ranks = (text.length < 25 ? sorted(bounded(text)) : undefined) ?? ranksInProse(text);
  return ranks && sorted([...ranks, ...mentioned(text)]);
}

/** The sentences of an entry that give its own parameter's shape or rank. */
function ownSentences({ prose }: ParamEntry, name: string, nameOf: NameLookup): string {
  const isOfAnother = (sentence: string): boolean =>
    [...sentence.matchAll(/(\w+) ?的? ?(?:shape|形状|维度|[为是] ?\d[维D])/gi)].some(
      ([, word]) => (nameOf(word) ?? name) !== name,
    );
  return prose
    .flatMap((block) => (isTable(block) ? [] : block.text.split(/[。;]/)))
    .filter(
      (sentence) => /shape|形状|维度[为是]|形如|\d ?(?:维|D\b)/i.test(withDigits(sentence)) && !isOfAnother(sentence),
    )
    .join('\n');
}

/** The text that spells out a parameter's shapes: its cell, or else its description. */
export function shapeTextOf(entry: ParamEntry, name: string, nameOf: NameLookup): string {
  const cell = entry.rankCell ?? '';
  return shapesIn(cell).length > 0 && !/^\[\d, ?\d\]$/.test(cell) ? cell : ownSentences(entry, name, nameOf);
}

/** Where the description shows a rank that the cell lacks, both count. */
export function ranksOf(entry: ParamEntry, name: string, nameOf: NameLookup, general: string): number[] | undefined {
  const own = ownSentences(entry, name, nameOf);
  const ranks = isBlank(entry.rankCell)
    ? (ranksInProse(general) ?? sorted(lengthsOf(allShapesIn(own) ?? [])))
    : ranksInCell(entry.rankCell ?? '');
  // A cell may show only the simplest shape of a tensor that has "at least 2 axes".
  const isSample = shapesIn(entry.rankCell ?? '').length > 0 && /最[少多]|至少|\d ?[-~到] ?\d ?维/.test(own);
  const span = isSample ? (ranksInProse(own) ?? []) : [];
  return ranks && sorted([...ranks, ...span, ...mentioned(own)]);
}

export function ranksInProse(prose: string): number[] | undefined {
  const clauses = withDigits(prose)
    .split(/[。;\n]|\. /)
    .filter((sentence) => !CONDITION.test(sentence))
    .flatMap((sentence) => sentence.split(/,(?! ?\d)|且/))
    .filter(
      (clause) =>
        /维|dimension|\dD\b/i.test(clause) &&
        !/第|最后|每|各|轴|大小|长度|[与和比] ?[a-z]|size|last|each/i.test(clause),
    );
  const stating = new RegExp(
    String.raw`(?:支持|为|是|\bsupports?|\bbe|\bis|\bhas)(?:一个| an?)? ?(${LIST})(?<=维|维度|D|dimensions?)(?!及?以)`,
    'i',
  );
  const list = clauses
    .filter((clause) => !/不支持|最[大多高小少]|至少|\bnot\b/.test(clause))
    .map((clause) => stating.exec(clause)?.[1])
    .find(Boolean);
  const ranks = list ? listed(list) : bounded(clauses.join(','));
  return ranks.length > MAX_RANK ? undefined : sorted(ranks);
}
