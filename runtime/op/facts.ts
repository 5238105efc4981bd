// An op's facts on one product and release.
import type { Dtype } from '../vocabulary/dtypes.js';
import { formatForRank, isPrivateFormat, type Format } from '../vocabulary/formats.js';
import type { Product } from '../vocabulary/products.js';
import { applicableRelease } from '../vocabulary/releases.js';
import type { InferredTensor, OpSpec, ParamFacts, ParamSpec, RuleContext, TensorInfo } from './spec.js';

export interface ResolvedParam extends ParamSpec {
  /** The dtypes that the product takes; absent where any will do. */
  readonly allowedDtypes: readonly Dtype[] | undefined;
}

export interface ResolvedOp {
  readonly symbol: string;
  readonly spec: OpSpec;
  readonly params: readonly ResolvedParam[];
  /** Absent where the sources do not say. */
  readonly products: readonly Product[] | undefined;
  readonly supported: boolean;
  readonly context: RuleContext;
}

function dtypesOn(product: Product, { dtypes = {} }: ParamFacts): Dtype[] | undefined {
  const key = Object.keys(dtypes).find((products) => products.split(' ').includes(product)) ?? 'all';
  return dtypes[key]?.split(' ').filter(Boolean) as Dtype[] | undefined;
}

export function resolveOp(symbol: string, spec: OpSpec, product: Product, installed: string): ResolvedOp {
  const release = applicableRelease(spec.releases ?? [], installed) ?? installed;
  const change = spec.changes?.[release];
  const products = change?.products ?? spec.products;
  const params = spec.params.map((base): ResolvedParam => {
    const param = { ...base, ...change?.params?.[base.name] };
    return { ...param, allowedDtypes: dtypesOn(product, param) };
  });
  const supported = products?.includes(product) ?? true;
  return { symbol, spec, params, products, supported, context: { product, release, at: 0 } };
}

/** The format in which a tensor that states none is passed for this parameter. */
export function unstatedFormat({ passAs, formats }: ParamSpec, rank: number): Format {
  if (passAs) return passAs;
  const usual = formatForRank(rank);
  return !formats || formats.includes(usual) || !formats.includes('ND') ? usual : 'ND';
}

/**
 * The format of an inferred output, or `undefined` to leave it unstated. Unless the definition gives one, the output
 * keeps the axis labels of `model`, the op's first input tensor, where their ranks agree.
 */
export function outputFormat(
  param: ParamSpec,
  inferred: InferredTensor,
  model: TensorInfo | undefined,
): Format | undefined {
  const rank = inferred.shape.length;
  // A format that need not be stated is not, so that the next op can pass the tensor in its own way.
  if (inferred.format) return inferred.format === unstatedFormat(param, rank) ? undefined : inferred.format;
  if (param.passAs || model?.shape.length !== rank || isPrivateFormat(model.format)) return undefined;
  if (model.format === formatForRank(rank) || param.formats?.includes(model.format) === false) return undefined;
  return model.format;
}
