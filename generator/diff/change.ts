// One difference, and the part of a version that it raises.

/** A: incompatible. B: adds to the interface. C: anything else. */
export type Level = 'A' | 'B' | 'C';

/** `caller` is a change that breaks a caller's code; `abi` and `cosmetic` are changes to the C prototype. */
export type Topic = 'caller' | 'abi' | 'cosmetic' | 'products' | 'dtypes' | 'rules' | 'other';

export interface Change {
  readonly topic: Topic;
  readonly level: Level;
  /** One line of plain text, in which backticks set off code. */
  readonly text: string;
}

export interface OpChange extends Change {
  readonly symbol: string;
  /** Between folders: the releases in which it holds, where it does not hold of the op's main facts. */
  readonly releases?: readonly string[];
}

export interface Report {
  readonly between: 'releases' | 'folders';
  readonly from: string;
  readonly to: string;
  /** The part of A.B.C that must rise; null where nothing differs. */
  readonly bump: Level | null;
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** In the sources of `from` alone, which does not show that they were removed. */
  readonly notInSources: readonly string[];
  /** In the sources of `to` alone, but known from a release before `from`. */
  readonly backInSources: readonly string[];
  readonly changes: readonly OpChange[];
  /** To the functions that node-cann itself calls. */
  readonly functions: readonly OpChange[];
}

export function breaking(text: string): Change {
  return { topic: 'caller', level: 'A', text };
}

/** The items of `items` that `others` lacks. */
export function without<T>(items: readonly T[], others: readonly T[]): T[] {
  return items.filter((item) => !others.includes(item));
}

/** A Markdown code span that its content cannot end. */
export function code(text: string): string {
  const flat = text.replace(/[\s\p{Cc}]+/gu, ' ');
  const fence = '`'.repeat(Math.max(0, ...(flat.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${flat} ${fence}` : `${fence}${flat}${fence}`;
}
