// How many axes a tensor may have, from a table's cell or a sentence.
import { MAX_RANK } from '../../model/param-facts.js';
import { CONDITION } from './vocabulary.js';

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

/** Shapes such as `(N, C) or (C)`, by their lengths. */
function shapeLengths(text: string): number[] {
  const rest = text.replace(/^(?:shape)?(?:支持|为|是)?:? ?/i, '');
  const [shapes] = /^(?:[([][^()[\]]{1,100}[)\]](?:[\s、,或者]|or){0,5})+/.exec(rest) ?? [''];
  if (/\.\.|…|[([,] ?\* ?[,)\]]/.test(shapes) || /[([]/.test(rest.slice(shapes.length)) || /或/.test(shapes.slice(-2)))
    return [];
  return [...shapes.matchAll(/[([]([^()[\]]+)[)\]]/g)].map(
    ([, sizes]) => sizes.split(',').filter((size) => size.trim()).length,
  );
}

export function ranksInCell(cell: string): number[] | undefined {
  const text = withDigits(cell)
    .replace(/\((?:ND|NZ)\)(?=.)、?/g, '、')
    .replace(/[。.]$/, '');
  const [, list] =
    new RegExp(String.raw`^(?:shape|维度)?(?:支持|为)? ?(${LIST})(?:$|\(|[,。\n](?! ?[\d(或]))`, 'i').exec(text) ?? [];
  if (list) return sorted(listed(list));
  if (CONDITION.test(text)) return undefined;
  // In a cell, [0, 8] is a range and not a shape.
  const [, low, high] = /^\[([0-2]), ?([5-8])\]$/.exec(text) ?? [];
  if (high) return between(Number(low), Number(high));
  return sorted(shapeLengths(text)) ?? (text.length < 25 ? sorted(bounded(text)) : undefined) ?? ranksInProse(text);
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
