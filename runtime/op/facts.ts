// An op's facts on one product and release.
import { INVALID_PARAM, NULL_POINTER } from '../statuses.js';
import { DTYPE_NAMES, type Dtype } from '../vocabulary/dtypes.js';
import { formatForRank, isPrivateFormat, type Format } from '../vocabulary/formats.js';
import type { Product } from '../vocabulary/products.js';
import { applicableRelease } from '../vocabulary/releases.js';
import { namedFor, type Setting } from './named.js';
import type { Check, InferredTensor, Named, OpSpec, ParamFacts, ParamSpec, Rule, TensorInfo } from './spec.js';

export interface ResolvedParam extends ParamSpec {
  /** The dtypes that the product takes; absent where any will do. */
  readonly allowedDtypes: readonly Dtype[] | undefined;
}

/** All that the judge reads of a parameter. Like `ResolvedRule` it has one shape, which keeps judging quick. */
export interface Limits {
  readonly index: number;
  readonly name: string;
  readonly isDtype: boolean;
  readonly dtypes: readonly Dtype[] | undefined;
  readonly ranks: readonly number[] | undefined;
  readonly formats: readonly Format[] | undefined;
}

export interface Requirement {
  readonly index: number;
  readonly name: string;
  readonly isOutput: boolean;
  readonly status: number;
}

export interface ResolvedRule {
  readonly number: number;
  readonly status: number;
  readonly param: string | undefined;
  /** The positions of the arguments without which it is skipped. */
  readonly needs: readonly number[];
  readonly list: Rule['for'];
  readonly when: Rule['when'];
  readonly accepts: boolean;
  readonly condition: Rule['require'];
  readonly message: Rule['message'];
  /** In place of all the rest. */
  readonly group: Check | undefined;
}

/** Checks, in the order in which they run. */
export interface Checklist {
  readonly early: readonly ResolvedRule[];
  readonly limits: readonly Limits[];
  readonly late: readonly ResolvedRule[];
}

export interface ResolvedOp {
  readonly symbol: string;
  readonly params: readonly ResolvedParam[];
  /** Absent where the sources do not say. */
  readonly products: readonly Product[] | undefined;
  readonly supported: boolean;
  readonly context: Setting;
  readonly named: Named;
  /** The parameters that must not be null. */
  readonly required: readonly Requirement[];
  /** The positions of the outputs. */
  readonly outputs: readonly number[];
  /** The positions of the parameters that have `sentAs`. */
  readonly replaced: readonly number[];
  readonly checks: Checklist;
  /** Those that protect the process, if any do. */
  readonly guards: Checklist | undefined;
}

// A name that is written in source code compares by its address, and one that is cut from a text does not.
const CANONICAL = new Map<string, Dtype>(DTYPE_NAMES.map((name) => [name, name]));

function dtypesOn(product: Product, { dtypes = {} }: ParamFacts): Dtype[] | undefined {
  const key = Object.keys(dtypes).find((products) => products.split(' ').includes(product)) ?? 'all';
  return dtypes[key]?.split(' ').flatMap((name) => CANONICAL.get(name) ?? []);
}

function limitsOf(param: ResolvedParam, index: number, onlyGuards: boolean): Limits {
  const counts = (fact: keyof ParamFacts): boolean => !onlyGuards || param.guards?.includes(fact) === true;
  return {
    index,
    name: param.name,
    isDtype: param.kind === 'dtype',
    dtypes: counts('dtypes') ? param.allowedDtypes : undefined,
    ranks: counts('ranks') ? param.ranks : undefined,
    formats: counts('formats') ? param.formats : undefined,
  };
}

type Scope = 'guards' | 'wrapper' | 'raw';

function checklistOf(spec: OpSpec, params: readonly ResolvedParam[], setting: Setting, scope: Scope): Checklist {
  const onlyGuards = scope === 'guards';
  const early: ResolvedRule[] = [];
  const late: ResolvedRule[] = [];
  spec.rules?.forEach((entry, number) => {
    const rule: Partial<Rule> = 'check' in entry ? {} : entry;
    if (onlyGuards ? !rule.guard : rule.raw && scope !== 'raw') return;
    if (rule.products?.includes(setting.product) === false || rule.releases?.includes(setting.release) === false)
      return;
    (entry.first ? early : late).push({
      number,
      status: rule.status ?? INVALID_PARAM,
      param: rule.param,
      needs: (rule.needs ?? []).map((needed) => params.findIndex(({ name }) => name === needed)),
      list: rule.for,
      when: rule.when,
      accepts: rule.accept !== undefined,
      condition: rule.accept ?? rule.require,
      message: rule.message,
      group: 'check' in entry ? entry.check : undefined,
    });
  });
  const isOutput = ({ index }: Limits): number => Number(params[index].direction === 'out');
  const limits = params
    .map((param, index) => limitsOf(param, index, onlyGuards))
    .filter(({ dtypes, ranks, formats }) => dtypes ?? ranks ?? formats)
    // Inputs come first: an inferred output only repeats their fault.
    .sort((a, b) => isOutput(a) - isOutput(b));
  return { early, limits, late };
}

/** @param isRaw The calls to be judged go straight to the library, and not through a wrapper. */
export function resolveOp(
  symbol: string,
  spec: OpSpec,
  product: Product,
  installed: string,
  isRaw = false,
): ResolvedOp {
  const release = applicableRelease(spec.releases ?? [], installed) ?? installed;
  const change = spec.changes?.[release];
  const products = change?.products ?? spec.products;
  const params = spec.params.map((base): ResolvedParam => {
    const param = { ...base, ...change?.params?.[base.name] };
    return { ...param, allowedDtypes: dtypesOn(product, param) };
  });
  const context = { product, release };
  const hasGuards = params.some(({ guards }) => guards) || spec.rules?.some((rule) => 'guard' in rule && rule.guard);
  return {
    symbol,
    params,
    products,
    supported: products?.includes(product) ?? true,
    context,
    named: namedFor(spec),
    required: params.flatMap(({ name, optional, direction, nullStatus }, index) =>
      optional ? [] : [{ index, name, isOutput: direction === 'out', status: nullStatus ?? NULL_POINTER }],
    ),
    outputs: params.flatMap(({ direction }, index) => (direction === 'out' ? [index] : [])),
    replaced: params.flatMap(({ sentAs }, index) => (sentAs ? [index] : [])),
    checks: checklistOf(spec, params, context, isRaw ? 'raw' : 'wrapper'),
    guards: hasGuards ? checklistOf(spec, params, context, 'guards') : undefined,
  };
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
