// How large a definition may be. Each limit is far above any real op's needs, and keeps loading quick.
import { isScalar, visit, type Document } from 'yaml';

export const MAX_DEFINITION_BYTES = 1 << 20;
export const MAX_NESTING = 64;
export const MAX_ALIASES = 100;
/** Lines and commas, which can be counted before anything is parsed. */
export const MAX_ENTRIES_OF_A_FILE = 50_000;
const MAX_KEYS = 2000;
const MAX_KEY_LENGTH = 1024;
export const MAX_PARAMS = 256;
export const MAX_RELEASES = 64;
/** With those that are inherited, and with each shared check expanded. */
export const MAX_RULES = 1000;
/** The families and ops that one inherits from, counted once for each way that leads to them. */
export const MAX_ANCESTORS = 64;
/** All of an op's expressions, with their lets expanded. */
export const MAX_NODES_OF_AN_OP = 500_000;
export const MAX_PROBLEMS_OF_A_FILE = 100;

/** The parser's own search for repeated keys takes quadratic time, so `faultyKeys` does it. */
export const PARSER_OPTIONS = { prettyErrors: false, logLevel: 'silent', uniqueKeys: false } as const;

/** Where the text passes its number of entries. */
export function tooLongAt(text: string): number | undefined {
  let count = 0;
  if (text.length <= MAX_ENTRIES_OF_A_FILE) return undefined;
  for (const { index } of text.matchAll(/,|\n(?= *[^\s#])/g)) if (++count > MAX_ENTRIES_OF_A_FILE) return index;
  return undefined;
}

/** Keys that are repeated, too long or too many. */
export function faultyKeys(document: Document): [offset: number, message: string][] {
  const faults: [number, string][] = [];
  visit(document, {
    Map(_, { items, range }) {
      const seen = new Set<string>();
      if (items.length > MAX_KEYS) {
        faults.push([range?.[0] ?? 0, `this mapping has ${items.length} keys, but may have at most ${MAX_KEYS}`]);
        return visit.BREAK;
      }
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        const [name, offset] = [String(key.value), key.range?.[0] ?? 0];
        if (name.length > MAX_KEY_LENGTH) faults.push([offset, `a key may have at most ${MAX_KEY_LENGTH} characters`]);
        else if (seen.has(name)) faults.push([offset, `${name} is given twice; keep one, or merge the two`]);
        seen.add(name);
      }
      return undefined;
    },
  });
  return faults;
}
