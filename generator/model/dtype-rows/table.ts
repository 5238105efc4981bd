// Reads the rows of a rule with `dtypesOf`, and makes its checks.
import { ABSENT } from '../../../runtime/rules/dtype-rows.js';
import { isDtype } from '../../../runtime/vocabulary/dtypes.js';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import type { RuleData } from '../../definition/schema.js';
import type { Site } from '../../definition/site.js';
import { callOf } from '../../expr/build.js';
import type { Expr } from '../../expr/expr.js';
import { literal } from '../../expr/types.js';
import { groupBy } from '../../support/group-by.js';
import { suggest } from '../../support/suggest.js';
import type { Compiler } from '../compile.js';
import { itemsOf, type Library } from '../library.js';
import type { Check, DtypeRows } from '../op.js';

const MAX_ROWS = 1024;
const MAX_COLUMNS = 64;

type Row = DtypeRows['rows'][number];
type Cell = Row[number];
type RowsData = NonNullable<RuleData['rows']>;
type RowData = Extract<RowsData, unknown[]>[number];

interface Context {
  readonly compiler: Compiler;
  readonly library: Library;
  readonly products: readonly Product[] | undefined;
}

/** A cell on each product, or the position of the column that it repeats. */
type WrittenCell = ((product: Product) => Cell) | number;

function readCell(
  data: RowData[number],
  site: Site,
  written: readonly string[],
  { compiler, library }: Context,
): WrittenCell {
  const [, model] = /^(\w+)\.dtype$/.exec(typeof data === 'string' ? data : '') ?? [];
  if (model && written.includes(model)) return written.indexOf(model);
  if (model) compiler.error(site, `${model} is not among dtypesOf${suggest(model, written)}`);
  if (model || data === 'any') return () => undefined;
  const items = itemsOf(data, site).map(([item, at]) => {
    if (item === null) return (): string[] => [ABSENT];
    const isColumn = written.includes(item) && !isDtype(item) && !library.dtypeSets.has(item);
    if (isColumn) compiler.error(at, `for the dtype of ${item}, write ${item}.dtype`);
    else if (item === 'any' || item.endsWith('.dtype')) compiler.error(at, `${item} must be alone in its cell`);
    const dtypes = isColumn || item === 'any' || item.endsWith('.dtype') ? {} : library.dtypes(item, at, {});
    return (product: Product): readonly string[] => dtypes[product] ?? [];
  });
  return (product) => [...new Set(items.flatMap((on) => on(product)))];
}

/** One row for each dtype of a cell that others repeat. A set with no member on the product leaves none. */
function expand(cells: readonly WrittenCell[], product: Product): Row[] {
  let rows: Cell[][] = [cells.map((cell) => (typeof cell === 'number' ? undefined : cell(product)))];
  for (const model of new Set(cells.filter((cell) => typeof cell === 'number'))) {
    rows = rows
      .slice(0, MAX_ROWS + 1)
      .flatMap((row) =>
        (row[model] ?? []).map((dtype) =>
          row.map((cell, at) => (at === model || cells[at] === model ? [dtype] : cell)),
        ),
      );
  }
  return rows.filter((row) => row.every((cell) => cell?.length !== 0));
}

function readRow(data: RowData, site: Site, written: readonly string[], context: Context): WrittenCell[] | undefined {
  if (data.length !== written.length) {
    context.compiler.error(site, `this row has ${data.length} cells, but needs one for each of ${written.join(', ')}`);
    return undefined;
  }
  const cells = data.map((cell, index) => readCell(cell, site.at(index), written, context));
  const loose = cells.findIndex(
    (cell) => typeof cell === 'number' && (typeof cells[cell] === 'number' || data[cell] === 'any'),
  );
  if (loose < 0) return cells;
  context.compiler.error(site.at(loose), `${data[loose]} must name a column whose cell lists dtypes`);
  return undefined;
}

function rowsByProduct(data: RowsData, site: Site, written: readonly string[], context: Context): Map<Product, Row[]> {
  const found = new Map<Product, Row[]>();
  for (const [key, rows] of Object.entries(Array.isArray(data) ? { all: data } : data)) {
    const at = Array.isArray(data) ? site : site.at(key);
    const products = context.library.products(key, at, 'key');
    for (const [index, row] of rows.entries()) {
      const cells = readRow(row, at.at(index), written, context);
      for (const product of cells ? products : []) {
        const all = found.get(product) ?? [];
        found.set(product, all);
        if (all.push(...expand(cells ?? [], product)) <= MAX_ROWS) continue;
        context.compiler.error(site, `a product may have at most ${MAX_ROWS} rows, once x.dtype is expanded`, 'key');
        return new Map();
      }
    }
  }
  return found;
}

export function rowText(row: Row): string {
  return row.map((cell) => cell?.join('|') ?? '*').join(' ');
}

/** The arguments of the runtime's functions on rows. */
export function tableArguments({ columns, rows }: DtypeRows): Expr[] {
  const head = columns.map(({ param, mayBeAbsent }) => `${param.name}${mayBeAbsent ? '?' : ''}`).join(' ');
  return [literal([head, ...rows.map(rowText)].join('; ')), ...columns.map(({ param }) => param)];
}

/** A column that a `let` makes null is left out, with the rows that need its parameter. */
function tableOf(params: readonly Expr[], rows: readonly Row[], all: readonly Row[], { compiler }: Context): DtypeRows {
  const isLenient = params.map((_, at) => !all.some((row) => row[at]?.includes(ABSENT)));
  const fitsAbsent = (cell: Cell, at: number): boolean => isLenient[at] || cell?.includes(ABSENT) !== false;
  const columns = params.flatMap((param, at) => {
    if (param.kind !== 'param') return [];
    const { optional, direction, kind } = compiler.names.params.get(param.name) ?? {};
    // A required output is absent where it could not be inferred.
    const mayBeAbsent = optional || kind?.endsWith('s') ? isLenient[at] : direction === 'out';
    return [{ param, mayBeAbsent }];
  });
  const kept = rows
    .filter((row) => row.every((cell, at) => params[at].kind === 'param' || fitsAbsent(cell, at)))
    .map((row) => row.filter((_, at) => params[at].kind === 'param'));
  return { columns, rows: [...new Map(kept.map((row) => [rowText(row), row])).values()] };
}

export type RowCheck = Pick<Check, 'condition' | 'message' | 'table' | 'param'> & { readonly on: readonly Product[] };

/** One for each group of products that have the same rows. `params` are what the names of `dtypesOf` stand for. */
export function rowChecks(
  { dtypesOf = [], rows = [] }: RuleData,
  site: Site,
  params: readonly Expr[],
  context: Context,
): RowCheck[] {
  const misfit = params.findIndex(
    ({ kind, type }) => type !== 'null' && (kind !== 'param' || !/^(tensor|scalar|dtype)/.test(type)),
  );
  if (misfit >= 0 || params.length > MAX_COLUMNS) {
    const message = `dtypesOf takes up to ${MAX_COLUMNS} tensors, scalars, lists of them and dtype parameters`;
    context.compiler.error(site.at('dtypesOf', Math.max(misfit, 0)), message);
    return [];
  }
  const byProduct = rowsByProduct(rows, site.at('rows'), dtypesOf, context);
  const all = [...byProduct.values()].flat();
  const tables = (context.products ?? PRODUCTS).flatMap((product) => {
    const table = tableOf(params, byProduct.get(product) ?? [], all, context);
    return table.rows.length > 0 && table.columns.length > 0 ? [{ product, table }] : [];
  });
  return [...groupBy(tables, ({ table }) => table.rows.map(rowText).join()).values()].map((group) => {
    const [{ table }] = group;
    const [text, ...values] = tableArguments(table);
    const args = [{ ...text, letName: 'rows' }, ...values];
    const names = table.columns.map(({ param }) => param.name);
    return {
      on: group.map(({ product }) => product),
      table,
      param: names[0],
      condition: { ...callOf('fitsRow', args, 'boolean'), written: `the dtypes of (${names.join(', ')}) match a row` },
      message: [{ ...callOf('rowFault', args, 'string'), written: 'the dtypes and the nearest rows' }],
    };
  });
}
