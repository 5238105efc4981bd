// Tables with a column for each parameter and a row for each allowed combination of dtypes.
import type { Product } from '../../../runtime/vocabulary/products.js';
import type { Table } from './blocks.js';
import { clausesOf, type Mention, type NameLookup } from './clauses.js';
import { productsIn, SAME } from './vocabulary.js';
import { shapesIn } from './written-shapes.js';

export interface Cell {
  readonly mentions: readonly Mention[];
  /** The parameter whose dtype it may share. */
  readonly like?: string;
  readonly mayBeAbsent: boolean;
  /** It says nothing of dtypes, or something that was not understood. */
  readonly isOpen: boolean;
  readonly isShape: boolean;
}

export interface Combination {
  readonly line: number;
  readonly products?: readonly Product[];
  readonly cells: ReadonlyMap<string, Cell>;
}

const ABSENT = /\bnull(?:ptr)?\b|\bnone\b|空指针|不传|^[为传]?空$/i;
const UNKNOWN_DTYPE = /\b(?:U?INT|B?FLOAT|HIFLOAT|B?FP)\w*/i;

function readCell(text: string, nameOf: NameLookup): Cell {
  const clauses = clausesOf(text.replace(/\([^()]*(?:仅|only)[^()]*\)/gi, ''), nameOf);
  const mentions = clauses.flatMap(({ dtypes }) => dtypes.flat());
  const likeness = clauses.find(
    (clause) =>
      clause.names.length > 0 &&
      (SAME.test(clause.text) || /同 ?Ⓝ/.test(clause.text)) &&
      !/shape|维/i.test(clause.text),
  );
  const mayBeAbsent = ABSENT.test(text);
  const isOpen =
    (mentions.length === 0 && !likeness && !mayBeAbsent) || clauses.some((clause) => UNKNOWN_DTYPE.test(clause.text));
  return {
    mentions,
    like: likeness?.names[0][0],
    mayBeAbsent,
    isOpen,
    isShape: shapesIn(text).some(({ axes = [] }) => axes.length > 1),
  };
}

/** For each column, the parameters that it is about. */
export function columnsOf({ rows: [head] }: Table, nameOf: NameLookup): (readonly string[] | undefined)[] {
  return (head?.cells ?? []).map((title) => {
    const [clause] = /shape|格式|维|format/i.test(title) ? [] : clausesOf(title, nameOf);
    return clause?.names.length === 1 ? clause.names[0] : undefined;
  });
}

export function readCombinations(table: Table, nameOf: NameLookup, products?: readonly Product[]): Combination[] {
  const columns = columnsOf(table, nameOf);
  return table.rows.slice(1).flatMap(({ line, cells: texts }): Combination | [] => {
    const named = productsIn(texts[0] ?? '');
    const cells = new Map(
      columns.flatMap((names = [], column) => names.map((name) => [name, readCell(texts[column] ?? '', nameOf)])),
    );
    // Tables of shapes have the same columns, and name a dtype here and there.
    const all = [...cells.values()];
    const typed = all.filter(({ mentions }) => mentions.length > 0).length;
    const hasDtypes = typed > all.filter(({ isShape }) => isShape).length;
    return hasDtypes ? { line, products: named.length > 0 ? named : products, cells } : [];
  });
}

/** A cell's dtypes with those of the column that it refers to; `undefined` where they are not all known. */
export function mentionsOf({ cells }: Combination, name: string, seen: readonly string[] = []): Mention[] | undefined {
  const cell = cells.get(name);
  if (!cell || cell.isOpen || seen.includes(name)) return undefined;
  const shared = cell.like ? mentionsOf({ cells, line: 0 }, cell.like, [...seen, name]) : [];
  return shared && [...cell.mentions, ...shared];
}
