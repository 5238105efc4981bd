// The kinds of parameter, and the values that stand for them.
import type { Dtype } from './dtypes.js';
import type { Format } from './formats.js';

export type ParamKind =
  | 'tensor'
  | 'tensors'
  | 'scalar'
  | 'scalars'
  | 'ints'
  | 'floats'
  | 'bools'
  | 'int64'
  | 'int32'
  | 'int'
  | 'int8'
  | 'uint64'
  | 'uint32'
  | 'bool'
  | 'double'
  | 'float'
  | 'string'
  | 'dtype';

/** A default, as a caller would pass it. */
export type Literal = number | boolean | string | readonly number[] | readonly boolean[];

/** All that rules can see of a tensor. `Tensor` itself fits, so the fast path copies nothing. */
export interface TensorInfo {
  readonly shape: readonly number[];
  readonly dtype: Dtype;
  readonly format: Format;
  /** Absent means contiguous. */
  readonly strides?: readonly number[];
}

export interface InferredTensor {
  readonly shape: readonly number[];
  readonly dtype: Dtype;
  readonly format?: Format;
}
