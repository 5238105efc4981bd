import type { Dtype } from '../vocabulary/dtypes.js';
import { checkDtype, encodeValues, type Value } from './elements.js';

/** A value for a scalar parameter, with a stated dtype. */
export class Scalar<D extends Dtype = Dtype> {
  /** @internal */
  readonly bytes: Uint8Array;
  readonly value: Value;
  readonly dtype: D;

  /** @internal */
  constructor(value: Value, dtype: D) {
    checkDtype('scalar', dtype);
    this.bytes = encodeValues('scalar', [value], dtype, () => 'the value');
    this.value = value;
    this.dtype = dtype;
  }
}

/** States a scalar's dtype. A bare whole number goes as int64, any other number as float64. */
export function scalar<D extends Dtype>(value: Value, dtype: D): Scalar<D> {
  return new Scalar(value, dtype);
}
