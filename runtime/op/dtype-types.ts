// The dtype functions of runtime/rules, as types. Each gives `never` where its function fails.
import type { Dtype } from '../vocabulary/dtypes.js';

type Promotable = 'bool' | 'int8' | 'uint8' | 'int16' | 'int32' | 'int64';
type Integer = Exclude<Promotable, 'bool'> | 'uint16' | 'uint32' | 'uint64';
type Half = 'float16' | 'bfloat16';
type Float = Half | 'float32' | 'float64';
type AnyInteger = Integer | 'int4' | 'uint1';
type AnyFloat = Extract<Dtype, `${string}float${string}`>;
type Complex = 'complex32' | 'complex64' | 'complex128';

/** The dtypes that each one wins over. */
interface Weaker {
  int8: 'bool';
  uint8: 'bool';
  int16: 'bool' | 'int8' | 'uint8';
  int32: Weaker['int16'] | 'int16';
  int64: Weaker['int32'] | 'int32';
  float16: Promotable;
  bfloat16: Promotable;
  float32: Promotable | Half;
  float64: Promotable | Half | 'float32';
  complex32: Promotable | 'float16';
  complex64: Promotable | Half | 'float32' | 'complex32' | 'uint16' | 'uint32';
  complex128: 'bool' | Integer | Float | Complex;
}

type WeakerThan<D> = D extends keyof Weaker ? Weaker[D] : never;

/** Two dtypes of which neither wins, and the third that holds both. */
type Meeting =
  | ['int8', 'uint8', 'int16']
  | ['float16', 'bfloat16', 'float32']
  | ['bfloat16' | 'float32', 'complex32', 'complex64']
  | ['float64', 'complex32' | 'complex64', 'complex128']
  | ['uint64', 'complex64', 'complex128'];

type Meet<A, B, M extends Meeting = Meeting> = M extends unknown
  ? [A, B] extends [M[0], M[1]] | [M[1], M[0]]
    ? M[2]
    : never
  : never;

type PromoteEach<A, B> = A extends unknown
  ? B extends A | WeakerThan<A>
    ? A
    : A extends WeakerThan<B>
      ? B
      : Meet<A, B>
  : never;

export type Promote<A, B> = Dtype extends A | B ? Dtype : PromoteEach<A, B>;

/** Any number of dtypes out of `D`, promoted together. */
export type PromoteAll<D> = Promote<Promote<D, D>, D>;

/** The dtypes of the classes below a scalar's. */
type Below<S> = S extends Complex
  ? Exclude<Dtype, Complex>
  : S extends AnyFloat
    ? 'string' | 'bool' | AnyInteger
    : S extends AnyInteger
      ? 'string' | 'bool'
      : S extends 'bool'
        ? 'string'
        : never;

export type PromoteScalar<D, S> = S extends unknown
  ? D extends Below<S>
    ? S extends Complex
      ? ToComplex<D>
      : Promote<D, S extends AnyFloat ? 'float32' : S>
    : D
  : never;

export type ToFloat<D> = D extends 'bool' | AnyInteger ? 'float32' : D;

export type ToReal<D> = D extends Complex
  ? { complex32: 'float16'; complex64: 'float32'; complex128: 'float64' }[D]
  : D;

export type ToComplex<D> = D extends Complex
  ? D
  : D extends 'float16'
    ? 'complex32'
    : D extends 'float64'
      ? 'complex128'
      : 'complex64';

/** `Then` as far as `D` can be one of `Among`, and `Else` as far as it can be another. */
export type If<D, Among, Then, Else> = D extends Among ? Then : Else;

/** The dtypes to which one cannot be cast. */
type Uncastable<D> = D extends Complex
  ? Exclude<Dtype, Complex>
  : D extends Exclude<AnyFloat, 'hifloat4'>
    ? Integer | 'bool'
    : Exclude<'bool', D>;

/** `Then` as far as `From` can be cast to `To`, and `Else` as far as it cannot. */
export type IfCasts<From, To, Then, Else> = From extends unknown ? If<To, Uncastable<From>, Else, Then> : never;

type IsShort<Text, Seen extends 0[] = []> = Seen['length'] extends 16
  ? false
  : Text extends `${string}${infer Rest}`
    ? IsShort<Rest, [...Seen, 0]>
    : true;

/** A literal tells whether it is whole, unless it is too long to be sure that it fits int64. */
type NumberDtype<N extends number> = `${N}` extends `${string}e${string}`
  ? 'int64' | 'float64'
  : `${N}` extends `${string}.${string}`
    ? 'float64'
    : [`${N}`, IsShort<`${N}`>] extends [`${bigint}`, true]
      ? 'int64'
      : 'int64' | 'float64';

/** The dtype in which a scalar argument is passed. */
export type ScalarDtype<S> = S extends boolean
  ? 'bool'
  : S extends bigint
    ? 'int64' | 'uint64'
    : S extends number
      ? NumberDtype<S>
      : S extends { readonly dtype: infer D extends Dtype }
        ? D
        : never;
