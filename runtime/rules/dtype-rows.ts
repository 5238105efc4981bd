// Allowed combinations of dtypes. A table is text, such as `x bias?; int8 int32; float16|float32 *`: the columns, with
// `?` where an absent value fits every row, and then the rows. `null` in a cell is an absent value, and `*` anything.

/** A tensor, a scalar, a list of either, a dtype, or nothing. */
type Value = { readonly dtype: string } | readonly { readonly dtype: string }[] | string | null | undefined;

export interface DtypeTable {
  readonly columns: readonly { readonly name: string; readonly mayBeAbsent: boolean }[];
  /** An absent cell takes anything. */
  readonly rows: readonly (readonly (readonly string[] | undefined)[])[];
}

export const ABSENT = 'null';
const ROWS_SHOWN = 3;

const tables = new Map<string, DtypeTable>();

export function readTable(text: string): DtypeTable {
  let table = tables.get(text);
  if (!table) {
    const [head, ...rows] = text.split('; ').map((line) => line.split(' '));
    table = {
      columns: head.map((name) => ({ name: name.replace('?', ''), mayBeAbsent: name.endsWith('?') })),
      rows: rows.map((row) => row.map((cell) => (cell === '*' ? undefined : cell.split('|')))),
    };
    tables.set(text, table);
  }
  return table;
}

/** An empty list counts as absent. */
function fitsCell(cell: readonly string[] | undefined, value: Value, mayBeAbsent: boolean): boolean {
  if (!cell) return true;
  if (typeof value === 'string') return cell.includes(value);
  if (value && 'dtype' in value) return cell.includes(value.dtype);
  return value?.length ? value.every(({ dtype }) => cell.includes(dtype)) : mayBeAbsent || cell.includes(ABSENT);
}

function matchingRow({ columns, rows }: DtypeTable, values: readonly Value[]): number {
  for (let row = 0; row < rows.length; row++) {
    let at = 0;
    while (at < columns.length && fitsCell(rows[row][at], values[at], columns[at].mayBeAbsent)) at++;
    if (at === columns.length) return row;
  }
  return -1;
}

/** Each row's position and the columns in which the values miss it, nearest first. */
export function rowsByDistance(text: string, values: readonly Value[]): { row: number; misses: number[] }[] {
  const { columns, rows } = readTable(text);
  const missesOf = (row: number): number[] =>
    columns.flatMap(({ mayBeAbsent }, at) => (fitsCell(rows[row][at], values[at], mayBeAbsent) ? [] : [at]));
  return rows.map((_, row) => ({ row, misses: missesOf(row) })).sort((a, b) => a.misses.length - b.misses.length);
}

export function fitsRow(text: string, ...values: Value[]): boolean {
  return matchingRow(readTable(text), values) >= 0;
}

/** The position of the first row that matches, or else of the nearest: on hardware the library has the last word. */
export function nearestRow(text: string, ...values: Value[]): number {
  const row = matchingRow(readTable(text), values);
  return row >= 0 ? row : rowsByDistance(text, values)[0].row;
}

function dtypesOf(value: Value): string {
  const dtypes = [value ?? []].flat().map((member) => (typeof member === 'string' ? member : member.dtype));
  return [...new Set(dtypes)].join(' and ') || ABSENT;
}

/** The whole message for values that match no row. */
export function rowFault(text: string, ...values: Value[]): string {
  const { columns, rows } = readTable(text);
  const names = columns.map(({ name }) => name);
  const ranked = rowsByDistance(text, values);
  const nearest = ranked
    .filter(({ misses }) => misses.length === ranked[0].misses.length)
    .map(({ row, misses }) => {
      const cells = values.map((value, at) => (misses.includes(at) ? rows[row][at]?.join(' or ') : dtypesOf(value)));
      return `(${cells.join(', ')}), with another ${misses.map((at) => names[at]).join(' and ')}`;
    });
  const shown = [...new Set(nearest)].slice(0, ROWS_SHOWN).join('; ');
  return `(${names.join(', ')}) cannot be (${values.map(dtypesOf).join(', ')}) together; nearest allowed: ${shown}`;
}
