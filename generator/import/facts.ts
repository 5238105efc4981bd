// One release's facts in the form that merging compares, whether from the vendor's files or from a definition.
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import type { CParam, DtypesByProduct, ReleaseFacts } from '../model/op.js';

export { MAIN_RELEASE } from '../model/release-facts.js';

export interface ParamState extends Omit<CParam, 'cType'> {
  readonly const: boolean;
}

export interface Facts {
  readonly products?: readonly Product[];
  readonly params: readonly ParamState[];
}

/** For values in their canonical order. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

export function dtypesOn(
  products: readonly Product[] | undefined,
  listOn: (product: Product) => DtypesByProduct[Product],
): DtypesByProduct | undefined {
  const sets = (products ?? PRODUCTS).flatMap((product) => {
    const list = listOn(product);
    return list ? [[product, DTYPE_NAMES.filter((dtype) => list.includes(dtype))] as const] : [];
  });
  return sets.length > 0 ? Object.fromEntries(sets) : undefined;
}

/** With keys and lists in one order, so that `same` compares meanings. */
export function canonical({ products, params }: Facts): Facts {
  return {
    products,
    params: params.map((param) => ({
      name: param.name,
      cName: param.cName,
      kind: param.kind,
      const: param.const,
      direction: param.direction,
      optional: param.optional,
      default: param.default,
      dtypes: dtypesOn(products, (product) => param.dtypes?.[product]),
      ranks: param.ranks,
      formats: param.formats && FORMAT_NAMES.filter((format) => param.formats?.includes(format)),
    })),
  };
}

export function factsOf({ products, params }: ReleaseFacts): Facts {
  return canonical({
    products,
    params: params.map((param) => ({ ...param, const: param.cType.startsWith('const ') })),
  });
}
