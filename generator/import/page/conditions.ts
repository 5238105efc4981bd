// Turns a page's list of errors into rules, as far as it can.
import type { Gap, StatedParam, StatedRule } from '../statement.js';
import { isTable, type Block } from './blocks.js';
import type { NameLookup } from './clauses.js';
import { CONDITION_FORMS } from './condition-forms.js';
import { CONDITION } from './vocabulary.js';

const DEFAULT_STATUS = 161002;
const NULL_STATUS = 161001;
const LONGEST_CONDITION = 200;
const STATUS = /(?:返回|returns? )?\b([1356]\d{5})\b(?: ?\(\w+\))? ?:?|\bACLNN_ERR_\w+/i;

interface Condition {
  readonly line: number;
  readonly status: number;
  readonly text: string;
}

/** Rows of a table, or numbered sentences after a status. */
function conditionsIn(blocks: readonly Block[]): Condition[] {
  const lines = blocks.flatMap((block) =>
    isTable(block)
      ? block.rows.map(({ line, cells }) => ({
          line,
          text: cells.toSorted((a, b) => Number(STATUS.test(b)) - Number(STATUS.test(a))).join('\n'),
        }))
      : block,
  );
  let status: number | undefined;
  return lines.flatMap(({ line, text }) =>
    text.split(STATUS).flatMap((piece: string | undefined, index) => {
      if (index % 2 === 1 && piece) status = Number(piece);
      const current = status;
      if (index % 2 === 1 || !current) return [];
      const sentences = (piece ?? '').split(/[。;\n]|(?:^| )\d{1,2}[.、](?!\d)|\.(?: |$)/);
      return sentences
        .filter((sentence) => /\p{L}/u.test(sentence))
        .map((sentence) => ({ line, status: current, text: sentence }));
    }),
  );
}

function translate(text: string, params: readonly StatedParam[], nameOf: NameLookup): readonly string[] | undefined {
  const named: StatedParam[] = [];
  const squeezed = text
    .replace(/(?<![.\w])[A-Za-z_]\w*/g, (word) => {
      const param = params.find(({ name }) => name === nameOf(word));
      if (param && !named.includes(param)) named.push(param);
      return param ? 'Ⓝ' : word;
    })
    .replace(/\b(?:the|input|passed)\b|传入|参数|的|\s|时$/gi, '')
    .replace(/^(?:输入)?Ⓝ(?:(?:[、,/和与及或]|以及|或者|and|or)+(?:输入|输出)?Ⓝ)*|(?<=of)Ⓝ(?:(?:,|and|or)+Ⓝ)+/, 'Ⓝ');
  const numbers = (squeezed.match(/-?\d+(?:\.\d+)?/g) ?? []).map(Number);
  const form = CONDITION_FORMS.find(([pattern]) => pattern.test(squeezed));
  const calls = form?.[1]({ named, numbers, params });
  // "x or y differs from z" names its parameters in an order that no form expects.
  return calls?.some((call) => call.startsWith('same')) && /或|\bor\b/.test(text) ? undefined : calls;
}

export function readRules(
  blocks: readonly Block[],
  params: readonly StatedParam[],
  nameOf: NameLookup,
  gaps: Gap[],
): StatedRule[] {
  const rules = conditionsIn(blocks).flatMap(({ line, status, text }) => {
    if (status === NULL_STATUS) return [];
    const whole = text.length <= LONGEST_CONDITION ? translate(text, params, nameOf) : undefined;
    const isList = !whole && text.length <= LONGEST_CONDITION && !CONDITION.test(text) && !/且|\band\b/.test(text);
    const parts = isList
      ? text.split(/,? ?或者?(?=[A-Za-z])|,(?=[A-Za-z])/).map((part) => translate(part, params, nameOf))
      : [whole];
    // A part that is not understood may be a condition on the others.
    if (parts.includes(undefined)) {
      gaps.push({ line, message: 'error conditions that are not rules yet' });
      return [];
    }
    return parts.flatMap((calls = []) => calls.map((use) => (status === DEFAULT_STATUS ? { use } : { use, status })));
  });
  return rules.filter(({ use }, index) => rules.findIndex((other) => other.use === use) === index);
}
