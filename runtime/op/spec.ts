// What generated code tells the runtime about one op.
import type { Dtype } from '../vocabulary/dtypes.js';
import type { Format } from '../vocabulary/formats.js';
import type { InferredTensor, Literal, ParamKind, TensorInfo } from '../vocabulary/params.js';
import type { Product } from '../vocabulary/products.js';

export type { InferredTensor, Literal, ParamKind, TensorInfo };

export type Direction = 'in' | 'out' | 'inout';

/** All that rules can see of a scalar. A boolean is 0 or 1. */
export interface ScalarInfo {
  readonly value: number;
  /** A 64-bit integer that `value` only comes close to. */
  readonly exact?: bigint;
  readonly dtype: Dtype;
}

/**
 * An argument as rules see it: defaults applied, named modes and bigints turned to numbers.
 * `null` is a null pointer; `undefined` is an output that is still to be inferred.
 */
export type RuleValue =
  TensorInfo | ScalarInfo | readonly TensorInfo[] | readonly ScalarInfo[] | Literal | null | undefined;

/** Why a call is refused. `check` numbers the op's failed check; parameter facts have none. */
export interface Refusal {
  readonly status: number;
  readonly param: string | undefined;
  /** Without the op's name or the status. */
  readonly message: string;
  readonly check?: number;
}

/**
 * What every generated function takes: the arguments by name, the op's `let`s as functions, and the product. They are
 * untyped here, since the generator has checked each expression against the op's parameters.
 */
export interface Named {
  readonly $product: Product;
  readonly $release: string;
  readonly [name: string]: unknown;
}

/** Throws a `RuleFailure` where the inputs give no result. */
export type Inference = (call: Named) => InferredTensor | readonly InferredTensor[] | null;

/** Within a `for`, it gets the item and its position too. */
type PartOfRule<Result> = (call: Named, item?: unknown, index?: number) => Result;

/** One condition of an op, with either `require` or `accept`. docs/definitions.md explains the keys. */
export interface Rule {
  readonly id: string;
  /** 161002 where absent. */
  readonly status?: number;
  readonly param?: string;
  readonly first?: boolean;
  readonly guard?: boolean;
  readonly raw?: boolean;
  readonly products?: readonly Product[];
  readonly releases?: readonly string[];
  /** Without one of these parameters, the rule is skipped. */
  readonly needs?: readonly string[];
  readonly for?: (call: Named) => readonly unknown[];
  readonly when?: PartOfRule<boolean>;
  readonly require?: PartOfRule<boolean>;
  readonly accept?: PartOfRule<boolean>;
  readonly message?: PartOfRule<string>;
}

/** Gives a refusal, or `true` to accept the call at once. */
export type Check = (call: Named) => Refusal | true | undefined;

/** Rules that were generated as one function, as under the first contract. */
export interface RuleGroup {
  readonly first: boolean;
  readonly check: Check;
}

/** The facts of a parameter that can differ between releases. */
export interface ParamFacts {
  /** Space-separated products (or `all`) to space-separated dtypes. A product not named takes any dtype. */
  readonly dtypes?: Readonly<Record<string, string>>;
  readonly ranks?: readonly number[];
  readonly formats?: readonly Format[];
}

export type Fact = keyof ParamFacts;

export interface ParamSpec extends ParamFacts {
  readonly name: string;
  readonly kind: ParamKind;
  /** `in` where absent. */
  readonly direction?: Direction;
  /** May be a null pointer. */
  readonly optional?: boolean;
  readonly default?: Literal;
  /** Names for the values of an integer mode. */
  readonly values?: Readonly<Record<string, number>>;
  /** The status for a null pointer, where it is not 161001. */
  readonly nullStatus?: number;
  /** The format in which to pass a tensor that states none. */
  readonly passAs?: Format;
  /** The tiled format in which the op leaves this tensor, whose storage shape phase 1 rewrites. */
  readonly storedAs?: Format;
  /** The op rewrites this output's shape: `infer` gives the largest, and phase 2 the true one. */
  readonly dynamicShape?: boolean;
  /** The library takes this output's shape on trust, so the runtime must see that a given one has room. */
  readonly uncheckedShape?: boolean;
  /** The library ignores its strides. */
  readonly contiguous?: boolean;
  /** The library reads its sizes from the storage, which must be its own and have this form. */
  readonly storage?: 'shape' | 'flat';
  /** An output may be this very input. */
  readonly overwritable?: boolean;
  /** The op replaces every element of this `inout` tensor, and reads none. */
  readonly writeOnly?: boolean;
  /** Phase 1 itself reads or writes its data, outside the stream and from the start of its storage. */
  readonly usedInPhase1?: boolean;
  /** The most members that one call takes. */
  readonly chunk?: number;
  /** The facts that are checked before every call. */
  readonly guards?: readonly Fact[];
  /** Absent where only the caller can know the output. */
  readonly infer?: Inference;
  /** What the library is given in place of the caller's value. */
  readonly sentAs?: (call: Named) => number | readonly number[];
  /** The true shape of a dynamic output, where the op does not report it. */
  readonly finalShape?: (call: Named) => readonly number[];
}

export interface OpSpec {
  /** In C order, without `workspaceSize` and `executor`. */
  readonly params: readonly ParamSpec[];
  /** Absent where the sources do not say. */
  readonly products?: readonly Product[];
  /** The releases known to have the op, oldest first. Given only where some fact depends on the release. */
  readonly releases?: readonly string[];
  /** By release, the facts that replace those above. */
  readonly changes?: Readonly<
    Record<string, { readonly products?: readonly Product[]; readonly params?: Readonly<Record<string, ParamFacts>> }>
  >;
  /** Values that rules and outputs share. Each is worked out when first asked for. */
  readonly let?: Readonly<Record<string, (call: Named) => unknown>>;
  /** Makes the function that repeats a call. An op without it takes every step each time. */
  readonly repeat?: (memos: unknown, readers: unknown) => (...args: unknown[]) => unknown;
  /** In the order in which they run; a rule's position is its number. */
  readonly rules?: readonly (Rule | RuleGroup)[];
}
