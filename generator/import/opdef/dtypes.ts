// From an op's kernels to each parameter's dtypes, and the least that must be said of how they combine.
import { DTYPE_NAMES, type Dtype } from '../../../runtime/vocabulary/dtypes.js';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import type { DtypesByProduct } from '../../model/op.js';
import { dtypesOn } from '../facts.js';
import { groupBy } from '../../support/group-by.js';
import type { DtypeRows } from '../statement.js';
import { Unread, type Column, type Kernels } from './declaration.js';

/** A parameter that has a dtype. */
export interface Typed {
  readonly name: string;
  /** The index of its port. */
  readonly port: number;
  /** A tensor or a list of them that every call passes in. */
  readonly isGiven: boolean;
  readonly isTensor: boolean;
  readonly isOutput: boolean;
}

interface Kernel {
  readonly product: Product;
  /** By port; `undefined` where it is not known. */
  readonly cells: readonly (readonly Dtype[] | undefined)[];
  readonly columns: readonly Column[];
}

function listed({ dtypes }: Column): readonly (Dtype | null)[] | undefined {
  return dtypes instanceof Unread || !dtypes?.length ? undefined : dtypes;
}

function kernelCounts({ columns }: Kernels): number[] {
  return [...new Set(columns.flatMap((column) => (column.isSet ? [] : (listed(column)?.length ?? []))))];
}

export function isAligned(kernels: Kernels): boolean {
  return kernelCounts(kernels).length <= 1;
}

function expand(kernels: Kernels): Kernel[] {
  const { product, columns } = kernels;
  const aligned = isAligned(kernels);
  const rows = Array.from({ length: aligned ? (kernelCounts(kernels).at(0) ?? 1) : 1 }, (_, index) =>
    columns.map((column) => {
      const cell = column.isSet || !aligned ? listed(column) : listed(column)?.slice(index, index + 1);
      return cell && [...new Set(cell)].filter((dtype) => dtype !== null);
    }),
  );
  const callable = distinct(rows).filter((cells) => cells.every((cell) => cell?.length !== 0));
  return (product ? [product] : PRODUCTS).flatMap((on) => callable.map((cells) => ({ product: on, cells, columns })));
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

export class DtypeTable {
  private readonly kernels: readonly Kernel[];
  private readonly byProduct: readonly (readonly Kernel[])[];
  private readonly byInputs: readonly (readonly Kernel[])[];
  private readonly signatures: (string | undefined)[] = [];

  constructor(
    kernels: readonly Kernels[],
    private readonly params: readonly Typed[],
  ) {
    this.kernels = kernels.flatMap(expand);
    this.byProduct = [...groupBy(this.kernels, ({ product }) => product).values()];
    const given = params.filter(({ isGiven }) => isGiven);
    this.byInputs = [
      ...groupBy(this.kernels, ({ product, cells }) =>
        [product, ...given.map(({ port }) => cells[port])].join(' '),
      ).values(),
    ];
  }

  dtypesOf({ port }: Typed): DtypesByProduct | undefined {
    return dtypesOn(undefined, (on) => {
      const cells = this.kernels.filter(({ product }) => product === on).map(({ cells: row }) => row[port]);
      return cells.length > 0 && cells.every((cell) => cell !== undefined) ? cells.flat() : undefined;
    });
  }

  private varies({ port }: Typed): boolean {
    return new Set(this.kernels.flatMap(({ cells }) => cells[port] ?? [])).size > 1;
  }

  /** Equal for ports that have the same dtype in every kernel. */
  private signature({ port }: Typed): string {
    const inKernel = ({ cells, columns }: Kernel): unknown =>
      cells[port]?.length === 1 ? cells[port] : (columns[port].follows ?? port);
    return (this.signatures[port] ??= this.kernels.map(inKernel).join());
  }

  /** The first input whose dtype it has in every kernel. */
  modelOf(param: Typed): Typed | undefined {
    if (!param.isTensor || !this.varies(param)) return undefined;
    const model = this.params.find(
      (other) => other.isGiven && other.isTensor && this.signature(other) === this.signature(param),
    );
    return model === param ? undefined : model;
  }

  /** Whether the inputs that every call has leave it one dtype. */
  isDetermined({ port }: Typed): boolean {
    return this.byInputs.every((kernels) =>
      kernels.every(({ cells }) => cells[port]?.length === 1 && cells[port][0] === kernels[0].cells[port]?.[0]),
    );
  }

  /** Rows give an omitted output its dtype, so one that an attribute chooses is left out, unless it `hasDefault`. */
  rows(hasDefault: (param: Typed) => boolean): DtypeRows | undefined {
    const columns = this.params.filter(
      (param) =>
        this.varies(param) &&
        !this.modelOf(param) &&
        this.kernels.every(({ cells }) => cells[param.port]) &&
        (!param.isOutput || hasDefault(param) || this.isDetermined(param)),
    );
    const tables = this.byProduct.map((kernels) => ({
      product: kernels[0].product,
      rows: distinct(kernels.map(({ cells }) => columns.map(({ port }) => cells[port] ?? []))),
    }));
    const infers = columns.some((param) => param.isOutput && !hasDefault(param));
    if (columns.length < 2 || !(infers || tables.some(({ rows }) => merged(rows).length > 1))) return undefined;
    return {
      params: columns.map(({ name }) => name),
      rows: Object.fromEntries(tables.map(({ product, rows }) => [product, merged(rows)])),
    };
  }
}

type Row = readonly (readonly Dtype[])[];

/** Joins rows that differ in one column. */
function merged(rows: readonly Row[]): readonly Row[] {
  return rows[0].reduce(
    (joined, _, column) =>
      [...groupBy(joined, (row) => JSON.stringify(row.toSpliced(column, 1))).values()].map((alike) =>
        alike[0].with(
          column,
          DTYPE_NAMES.filter((dtype) => alike.some((row) => row[column].includes(dtype))),
        ),
      ),
    rows,
  );
}
