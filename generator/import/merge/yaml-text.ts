// Writes plain data as YAML, on one line wherever it fits.
import { stringify } from 'yaml';
import { isMapping } from '../../support/is-mapping.js';

const WIDTH = 120;
const ALWAYS_BLOCK = new Set(['params', 'rules', 'changes', 'unread', 'rows']);

function scalarText(value: unknown, inFlow: boolean): string {
  if (typeof value === 'string' && /[\p{C}\u2028\u2029]/u.test(value)) return JSON.stringify(value);
  const options = { lineWidth: 0, singleQuote: true, flowCollectionPadding: false };
  return inFlow
    ? stringify([value], { ...options, collectionStyle: 'flow' })
        .trim()
        .slice(1, -1)
    : stringify(value, options).trim();
}

export function keyText(key: string, inFlow: boolean): string {
  return scalarText(key, inFlow);
}

export function flowText(value: unknown, inFlow = true): string {
  if (Array.isArray(value)) return `[${value.map((item) => flowText(item)).join(', ')}]`;
  if (!isMapping(value)) return scalarText(value, inFlow);
  const pairs = Object.entries(value).map(([key, member]) => `${keyText(key, true)}: ${flowText(member)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

/** One item of a block list, with its line end. */
export function itemText(item: unknown, indent: string): string {
  const isBlock = isMapping(item) && (Object.keys(item).length === 1 || 'rows' in item);
  return `${indent}- ${isBlock ? pairsText(item, `${indent}  `).trim() : flowText(item, false)}\n`;
}

export function pairText(key: string, value: unknown, indent: string): string {
  const head = `${indent}${keyText(key, false)}:`;
  const line = `${head} ${flowText(value, false)}\n`;
  const members = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  const holdsBlock = isMapping(value) && members.some((member) => member === 'params' || member.includes(','));
  if (members.length === 0) return line;
  if (Array.isArray(value))
    return ALWAYS_BLOCK.has(key) || (Array.isArray(value[0]) && key !== 'sizes')
      ? `${head}\n${value.map((item) => itemText(item, `${indent}  `)).join('')}`
      : line;
  const fits = line.length <= WIDTH + 1 && !holdsBlock && !ALWAYS_BLOCK.has(key);
  return fits ? line : `${head}\n${pairsText(value as object, `${indent}  `)}`;
}

export function pairsText(data: object, indent: string): string {
  return Object.entries(data)
    .map(([key, value]) => pairText(key, value, indent))
    .join('');
}
