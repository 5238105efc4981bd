// The op model: definitions with inheritance, named sets and shared checks resolved. Emitters see only this.
import type { AttrSpec } from '../../runtime/aclop/spec.js';
import type { Direction, Fact, Literal, ParamKind } from '../../runtime/op/spec.js';
import type { Dtype } from '../../runtime/vocabulary/dtypes.js';
import type { Format } from '../../runtime/vocabulary/formats.js';
import type { Product } from '../../runtime/vocabulary/products.js';
import type { Expr } from '../expr/expr.js';
import type { Location } from '../support/problem.js';
import type { InternalFunction } from './function.js';
import type { Helper } from './helper.js';
import type { Defined } from './identity.js';

/** A product that is absent takes any dtype, as far as the definition knows. */
export type DtypesByProduct = Readonly<Partial<Record<Product, readonly Dtype[]>>>;

/** A parameter as one release declares it. */
export interface CParam {
  /** The name that callers use, in every release. */
  readonly name: string;
  /** The name in this release's header. */
  readonly cName: string;
  readonly kind: ParamKind;
  readonly cType: string;
  readonly direction: Direction;
  readonly optional: boolean;
  readonly default?: Literal;
  readonly dtypes?: DtypesByProduct;
  readonly ranks?: readonly number[];
  readonly formats?: readonly Format[];
}

export interface OutputInference {
  /** `number[]`, or `number[][]` for a tensor list. */
  readonly shape: Expr;
  /** `dtype`; for a tensor list also `dtype[]`. */
  readonly dtype: Expr;
  readonly format?: Expr;
  /** Whether the library refuses a given output of another shape. */
  readonly shapeChecked: boolean;
  /** Where false, an optional output is left null. */
  readonly when?: Expr;
}

export interface Param extends CParam {
  readonly note?: string;
  /** Its forms in named sizes, for a reader: `[B, S, H] where layout is BSH`. */
  readonly sizes?: readonly string[];
  /** Names for the values of an integer mode. */
  readonly values?: Readonly<Record<string, number>>;
  /** The known values of a string mode. */
  readonly choices?: readonly string[];
  readonly nullStatus: number;
  readonly passAs?: Format;
  readonly storedAs?: Format;
  readonly dynamicShape: boolean;
  /** The true shape of a dynamic output, from the inputs and the shapes that the op reports. */
  readonly finalShape?: Expr;
  /** What the wrappers pass in place of the caller's value. */
  readonly sentAs?: Expr;
  readonly contiguous: boolean;
  /** The library reads its sizes from the storage, which must be its own and have this form. */
  readonly storage?: 'shape' | 'flat';
  readonly overwritable: boolean;
  readonly writeOnly: boolean;
  readonly usedInPhase1: boolean;
  readonly chunk?: number;
  /** Its facts that are checked before every call, since the library does not survive their breach. */
  readonly guardedFacts: readonly Fact[];
  /** An output's dtype, known even where its shape is not. */
  readonly resultDtype?: Expr;
  readonly inference?: OutputInference;
}

/**
 * Some arguments of a call, by parameter name, as a definition writes them: a tensor is text such as
 * `float16[2, 3] NCHW`, a list is a list, and the rest are plain values. `product` and `release` are under `$product`
 * and `$release`.
 */
export type CallSketch = Readonly<Record<string, unknown>>;

/** The combinations of dtypes that some parameters may have. */
export interface DtypeRows {
  /** With `mayBeAbsent`, an absent parameter fits every row. */
  readonly columns: readonly { readonly param: Extract<Expr, { kind: 'param' }>; readonly mayBeAbsent: boolean }[];
  /** A cell lists dtypes, and `null` for an absent parameter. A cell that is undefined takes anything. */
  readonly rows: readonly (readonly (readonly string[] | undefined)[])[];
}

export interface Check {
  /** What a definition's `breaks` and `without` call it. */
  readonly id: string;
  /** `require` refuses the call where the condition is false; `accept` ends all checking where it is true. */
  readonly kind: 'require' | 'accept';
  readonly condition: Expr;
  readonly when?: Expr;
  /** Runs once for each item of `list`, which the expressions see as the locals `item` and `index`. */
  readonly each?: { readonly list: Expr; readonly item: string; readonly index: string };
  /** Optional parameters and outputs without which the check is skipped. */
  readonly needs: readonly string[];
  readonly products?: readonly Product[];
  readonly releases?: readonly string[];
  /** Runs before the parameters' dtypes, ranks and formats are checked. */
  readonly first: boolean;
  /** Runs before every call, since the library does not survive its breach. */
  readonly guard: boolean;
  /** The wrappers prevent its breach, so it is only for recorded calls of the library. */
  readonly raw?: boolean;
  /** Made from `sizes` or rows. Earlier checks may leave no call that breaks it, and that is no fault. */
  readonly derived?: boolean;
  /** What the condition looks up. */
  readonly table?: DtypeRows;
  readonly status: number;
  readonly param?: string;
  readonly message: readonly (string | Expr)[];
  /** The definition's own hint: what to change in the valid call so that this check fails. */
  readonly breaks?: CallSketch;
  readonly locate: () => Location;
}

/** What one release says of an op. */
export interface ReleaseFacts {
  /** Absent where the sources do not say. */
  readonly products?: readonly Product[];
  /** In that release's C order. A name that `Op.params` lacks is a parameter of that release alone. */
  readonly params: readonly CParam[];
}

/** A single op's parameters are its inputs, the attributes that rules can read, and its outputs. */
export interface Op extends Defined<'op' | 'aclop'>, ReleaseFacts {
  /** Every attribute of a single op. */
  readonly attrs?: Readonly<Record<string, AttrSpec>>;
  readonly deprecated?: string;
  /** Whether the simulator computes it. */
  readonly simulated: boolean;
  /** What the importer could not read. */
  readonly unread: readonly string[];
  /** In C order, without `workspaceSize` and `executor`. */
  readonly params: readonly Param[];
  /** The known releases that are later than its newest prototype. */
  readonly unconfirmedIn: readonly string[];
  /** The releases whose facts differ from those above. */
  readonly changes: Readonly<Record<string, ReleaseFacts>>;
  /** In the order in which they run; a check's position is its number. */
  readonly checks: readonly Check[];
  /** A valid call, as far as the definition spells one out. */
  readonly example?: CallSketch;
}

export type CFunction = Helper | InternalFunction;
export type Definition = Op | CFunction;

/** Each list is sorted by symbol. */
export interface Model {
  readonly ops: readonly Op[];
  readonly singleOps: readonly Op[];
  readonly helpers: readonly Helper[];
  readonly functions: readonly InternalFunction[];
  /** Every known release, oldest first. */
  readonly releases: readonly string[];
  /** The releases whose sources were a whole toolkit, so that an op which they lack does not exist in them. */
  readonly completeReleases: readonly string[];
}
