// What follows from rows of dtypes for a single parameter: the dtypes that it takes, and the one that an output gets.
import { ABSENT } from '../../../runtime/rules/dtype-rows.js';
import type { Dtype } from '../../../runtime/vocabulary/dtypes.js';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import { allOf, callOf, firstOf, indexOf, isGiven, isOn, listOf, memberOf, type Branch } from '../../expr/build.js';
import { paramsIn, type Expr } from '../../expr/expr.js';
import type { Names } from '../../expr/scope.js';
import { constantOf, literal } from '../../expr/types.js';
import type { Check, CParam, DtypeRows, DtypesByProduct } from '../op.js';
import { rowText, tableArguments } from './table.js';

type Row = DtypeRows['rows'][number];

/** Comparing every pair of rows is worth its time only for tables of the usual size. */
const MOST_ROWS_COMPARED = 200;

function columnOf({ table }: Check, name: string): number {
  return table?.columns.findIndex(({ param }) => param.name === name) ?? -1;
}

/** The stated dtypes; on a product with none, those of a column that every call must fit. */
export function dtypesWithRows(
  { name, dtypes }: CParam,
  products: readonly Product[] | undefined,
  checks: readonly Check[],
): DtypesByProduct | undefined {
  const accept = checks.findIndex(({ kind, first }) => kind === 'accept' && !first);
  const limits = (accept < 0 ? checks : checks.slice(0, accept)).filter(
    (check) => columnOf(check, name) >= 0 && check.status === 161002 && !(check.when ?? check.each ?? check.releases),
  );
  if (limits.length === 0) return dtypes;
  const entries = (products ?? PRODUCTS).flatMap((product) => {
    const check = limits.find((limit) => limit.products?.includes(product) !== false);
    const cells = check?.table?.rows.map((row) => row[columnOf(check, name)]);
    const listed = cells?.every(Boolean) ? [...new Set(cells.flat())].filter((dtype) => dtype !== ABSENT) : undefined;
    const allowed = dtypes?.[product] ?? (listed?.length ? (listed as Dtype[]) : undefined);
    return allowed ? [[product, allowed] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The fewest of these columns that still tell apart the rows with different results, where all of them do. */
function decidingColumns(
  { columns, rows }: DtypeRows,
  inputs: readonly number[],
  results: readonly unknown[],
): number[] {
  if (rows.length > MOST_ROWS_COMPARED) return [...inputs];
  const differ = (a: Row, b: Row, at: number): boolean =>
    a[at]?.every((dtype) => b[at]?.includes(dtype) === false) ?? false;
  const pairs = rows.flatMap((a, first) =>
    rows.slice(0, first).flatMap((b, second) => (results[first] === results[second] ? [] : [[a, b]])),
  );
  const separates = (kept: number[]): boolean =>
    pairs.every(([a, b]) => kept.some((at) => !columns[at].mayBeAbsent && differ(a, b, at)));
  return inputs.reduceRight(
    (kept, at) => {
      const fewer = kept.filter((other) => other !== at);
      return separates(fewer) ? fewer : kept;
    },
    [...inputs],
  );
}

/** The result of the first row that the inputs match. */
function lookUp(table: DtypeRows, results: readonly Expr[], names: Names): Expr {
  const inputs = table.columns.flatMap(({ param }, at) =>
    names.params.get(param.name)?.direction === 'out' ? [] : [at],
  );
  // Of rows that differ only in their outputs, the first counts.
  const keys = table.rows.map((row) => rowText(inputs.map((at) => row[at])));
  const isFirst = (_: unknown, index: number): boolean => keys.indexOf(keys[index]) === index;
  const [rows, values] = [table.rows.filter(isFirst), results.filter(isFirst)];
  const constants = values.map(constantOf);
  if (new Set(constants).size === 1) return values[0];
  const model = inputs.find((at) => {
    const { param } = table.columns[at];
    const isSame = rows.every((row, index) => row[at]?.length === 1 && row[at][0] === constants[index]);
    return isSame && param.type === 'tensor' && !names.params.get(param.name)?.optional;
  });
  if (model !== undefined) return memberOf(table.columns[model].param, 'dtype', 'dtype');
  const kept = decidingColumns({ ...table, rows }, inputs, constants);
  const cells = rows.map((row) => kept.map((at) => row[at]));
  const texts = cells.map(rowText);
  const isNew = (_: unknown, index: number): boolean => texts.indexOf(texts[index]) === index;
  const args = tableArguments({ columns: kept.map((at) => table.columns[at]), rows: cells.filter(isNew) });
  return indexOf(listOf(values.filter(isNew), values[0].type), callOf('nearestRow', args, 'number'));
}

/** The last table also serves the calls that none covers. A reader is shown `written` in place of a look-up. */
function chosen(branches: readonly Branch[], written: string): Expr | undefined {
  if (branches.length === 0) return undefined;
  const expr = firstOf(branches.slice(0, -1), branches[branches.length - 1][1]);
  return branches.some(([, { kind }]) => kind === 'index') ? { ...expr, written } : expr;
}

export interface RowInference {
  readonly dtype?: Expr;
  /** Where its column has `null`, whether a call has the output. */
  readonly when?: Expr;
}

export function inferFromRows(
  name: string,
  checks: readonly Check[],
  names: Names,
  releases: readonly string[],
): RowInference {
  const isOutput = (param: string): boolean => names.params.get(param)?.direction === 'out';
  const usable = checks.filter((check) => {
    const at = columnOf(check, name);
    const readsOutput = [...check.needs, ...(check.when ? paramsIn(check.when) : [])].some(isOutput);
    return at >= 0 && !check.each && !readsOutput && check.table?.rows.every((row) => row[at]);
  });
  const newest = releases.findLast((release) => !/alpha|beta/.test(release)) ?? releases.at(-1) ?? '';
  const current = usable.filter((check) => check.releases?.includes(newest) !== false);
  const dtypes: Branch[] = [];
  const presences: Branch[] = [];
  for (const check of current.length > 0 ? current : usable) {
    const table = check.table as DtypeRows;
    const cells = table.rows.map((row) => row[columnOf(check, name)] ?? []);
    const test = allOf([
      ...(check.products ? [isOn(check.products)] : []),
      ...check.needs.map((needed) => isGiven({ kind: 'param', name: needed, type: 'never' })),
      ...(check.when ? [check.when] : []),
    ]);
    const present = cells.map((cell) => cell.find((dtype) => dtype !== ABSENT));
    const rows = table.rows.filter((_, index) => present[index]);
    const results = present.flatMap((dtype) => (dtype ? [literal(dtype, 'dtype')] : []));
    if (rows.length > 0) dtypes.push([test, lookUp({ ...table, rows }, results, names)]);
    presences.push([
      test,
      lookUp(
        table,
        cells.map(([first]) => literal(first !== ABSENT)),
        names,
      ),
    ]);
  }
  const when = names.params.get(name)?.optional ? chosen(presences, 'its row has it') : undefined;
  return { dtype: chosen(dtypes, 'the dtype in its row'), when: when && constantOf(when) === true ? undefined : when };
}
