// The types from which generated signatures are built. A thousand ops use them, so they are made cheap to mention:
// a list of names is one string, and what is worked out has no constraint for the compiler to prove again in each op.
import type { Stream } from '../device/stream.js';
import type { Scalar } from '../tensor/scalar.js';
import type { Tensor } from '../tensor/tensor.js';
import type { Dtype } from '../vocabulary/dtypes.js';
import type { Product } from '../vocabulary/products.js';

export type * from './dtype-types.js';

/**
 * Declare a `product` here to have the compiler check every op's dtypes against that product alone.
 *
 * @example
 * declare module 'node-cann' {
 *   interface Target {
 *     product: 'atlas-inference';
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs fill it in
export interface Target {}

type TargetProduct = Target extends { product: infer P extends Product } ? P : Product;

/** The words of a text. */
export type Names<Text> = Text extends `${infer First} ${infer Rest}` ? First | Names<Rest> : Text;

/** `Dtypes`, unless the program targets none of the products. */
export type On<Products, Dtypes> = [TargetProduct & Names<Products>] extends [never] ? never : Dtypes;

/** The signature, unless the program targets none of the products. */
export type Only<Products, Signature> = [TargetProduct & Names<Products>] extends [never]
  ? (this: `this op does not exist on ${TargetProduct}`, ...args: unknown[]) => never
  : Signature;

/**
 * Accepts the dtype `D` where it may be one of `Allowed`, and is otherwise `Allowed`, for the error to list.
 * The lookup lets a caller's own type parameter through, which no conditional type would.
 */
type Fit<D extends Dtype, Allowed extends Dtype> = [
  ([D & Allowed] extends [never] ? Allowed : D) | Record<Dtype, Dtype>[D & Allowed],
][0];

/** The dtype `D`, if it may be one of those named. The tuple keeps this type's name out of errors. */
export type DtypeIn<D extends Dtype, Named> = [Fit<D, Extract<Dtype, Names<Named>>>][0];

/** A tensor of the dtype `D`, if that may be one of those named. */
export type TensorIn<D extends Dtype, Named> = Tensor<DtypeIn<D, Named>>;

/** The same for an output, given what was passed for it. */
export type OutputIn<Given, Named> = Tensor<DtypeIn<DtypeOf<Given>, Named>>;

/** A tensor of a dtype that is worked out from others. */
export type TensorOf<D> = [D] extends [infer Known extends Dtype] ? Tensor<Known> : never;

export type Int = number | bigint;
type IntegerArray =
  Int8Array | Int16Array | Int32Array | BigInt64Array | Uint8Array | Uint16Array | Uint32Array | BigUint64Array;
export type Ints = readonly Int[] | IntegerArray;
export type ScalarLike = number | bigint | boolean | Scalar;

/** The known values of a string mode, for completion, and any other string. */
export type Choice<Known extends string> = Known | (string & Record<never, never>);

/** What `out` can hold for an op with several outputs. The empty tuple makes the compiler infer a tuple. */
export type Outputs = readonly [] | readonly (Tensor | readonly Tensor[] | null | undefined)[] | undefined;

/** The dtypes in a given output. */
type DtypeOf<Given> = Given extends { readonly dtype: infer D extends Dtype }
  ? D
  : Given extends readonly { readonly dtype: infer D extends Dtype }[]
    ? D
    : never;

/** One member of a given `out`. */
export type Item<Given, Index extends number> = Given extends readonly unknown[] ? Given[Index] : undefined;

/** Always `never`, but `Given` is inferred through it, with any `undefined` that an optional key would drop. */
type Inferring<Given> = Given extends symbol ? { readonly out: Given } : never;

export interface StreamOption {
  /** The stream on which to queue the op. */
  readonly stream?: Stream | undefined;
}

export interface CallOptions<Out> extends StreamOption {
  /** Where to write the result. Without it, the result is allocated. */
  readonly out?: Out | undefined;
}

export interface CallOptionsWithOut<Out> extends StreamOption {
  /** Where to write the result. This op cannot work out its shape or dtype. */
  readonly out: Out;
}

export type Options<Given, Accepted> = CallOptions<Accepted> | Inferring<Given>;
export type OptionsWithOut<Given, Accepted> = CallOptionsWithOut<Accepted> | Inferring<Given>;

/** The given output, or else the inferred one. The `infer` keeps `Given` from being guessed from the result's use. */
export type Result<Given, Inferred> = Given extends undefined ? Inferred : Given extends infer Same ? Same : never;
