// What ties parameters together (expressions, sizes and rows of dtypes), carried from one list of names to another.
import { renameIn, type DtypeRows, type Sizes, type StatedParam } from './statement.js';

/** The new name of each parameter; `undefined` for one that has none. */
export type Names = ReadonlyMap<string, string | undefined>;

export type Ties = Pick<StatedParam, 'shape' | 'dtype' | 'defaultShape' | 'defaultDtype' | 'sizes' | 'contiguous'>;

function renameSizes({ forms, layout }: Sizes, names: Names): Sizes | undefined {
  const by = layout && names.get(layout.by);
  if (layout && !by) return undefined;
  return {
    forms: forms.map((form) => form.map((axis) => renameIn(axis, names) ?? '_')),
    layout: layout && by ? { by, values: layout.values } : undefined,
  };
}

export function renameTies(ties: Ties, names: Names): Ties {
  const { shape, dtype, defaultShape, defaultDtype, sizes, contiguous } = ties;
  return {
    shape: shape && renameIn(shape, names),
    dtype: dtype && renameIn(dtype, names),
    defaultShape: defaultShape && renameIn(defaultShape, names),
    defaultDtype: defaultDtype && renameIn(defaultDtype, names),
    sizes: sizes && renameSizes(sizes, names),
    contiguous,
  };
}

/** Nothing, where a column has no new name. */
export function renameRows<T extends DtypeRows>(table: T, names: Names): T | undefined {
  const params = table.params.flatMap((name) => names.get(name) ?? []);
  if (params.length < table.params.length) return undefined;
  const renamed = (item: string): string => (item.endsWith('.dtype') ? (renameIn(item, names) ?? 'any') : item);
  const rows = Object.entries(table.rows).map(([product, list]) => [
    product,
    list.map((row) => row.map((cell) => cell.map(renamed))),
  ]);
  return { ...table, params, rows: Object.fromEntries(rows) as DtypeRows['rows'] };
}
