// Makes one set of rows from a page's tables of combinations, on the products where they seem to be complete.
import { DTYPE_NAMES } from '../../../runtime/vocabulary/dtypes.js';
import type { Product } from '../../../runtime/vocabulary/products.js';
import { groupBy } from '../../support/group-by.js';
import { isTensorKind, type DtypeCell, type DtypeRows, type Gap, type StatedParam } from '../statement.js';
import { mentionsOf, type Combination } from './combinations.js';

export interface Tables {
  readonly combinations: readonly Combination[];
  /** The parameters with a dtype in their own entry that no product is left with: a sign of a case with no table. */
  readonly shortened: readonly string[];
}

function cellOf(
  row: Combination,
  { name, dtypes }: StatedParam,
  columns: readonly string[],
  product: Product,
): DtypeCell {
  const cell = row.cells.get(name);
  const mentions = mentionsOf(row, name);
  if (!cell || !mentions) return ['any'];
  // A reference to another column must be alone in its cell; beside anything else, it stands for that column's dtypes.
  if (cell.like && columns.includes(cell.like) && cell.mentions.length === 0 && !cell.mayBeAbsent)
    return [`${cell.like}.dtype`];
  const own = DTYPE_NAMES.filter(
    (dtype) => dtypes?.[product]?.includes(dtype) && mentions.some((mention) => mention.dtype === dtype),
  );
  return [...own, ...(cell.mayBeAbsent ? ['null'] : [])];
}

export function readDtypeRows(
  params: readonly StatedParam[],
  { combinations, shortened }: Tables,
  supported: readonly Product[],
  gaps: Gap[],
): DtypeRows | undefined {
  const columns = params.filter(
    ({ name, kind, dtypes }) =>
      isTensorKind(kind) &&
      supported.every((product) => dtypes?.[product]) &&
      combinations.some((row) => mentionsOf(row, name)),
  );
  if (columns.length < 2) return undefined;
  const names = columns.map(({ name }) => name);
  const byProduct = supported.flatMap((product) => {
    const own = combinations.filter(({ products }) => products?.includes(product) ?? true);
    if (own.length === 0) return [];
    const all = own.map((row) => columns.map((param) => cellOf(row, param, names, product)));
    const rows = groupBy(
      all.filter((row) => row.every((cell) => cell.length > 0)),
      JSON.stringify,
    );
    const isCovered = ({ name, dtypes }: StatedParam): boolean =>
      !shortened.includes(name) &&
      (dtypes?.[product] ?? []).every((dtype) =>
        own.some((row) => mentionsOf(row, name)?.some((mention) => mention.dtype === dtype) ?? true),
      );
    if (rows.size > 0 && columns.every(isCovered)) return [[product, [...rows.values()].map(([row]) => row)] as const];
    gaps.push({ line: own[0].line, message: 'the combinations of dtypes, whose tables seem to leave out some cases' });
    return [];
  });
  return byProduct.length > 0 ? { params: names, rows: Object.fromEntries(byProduct) } : undefined;
}
