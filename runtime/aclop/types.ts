// The types from which the generated single-op wrappers are built.
import type { OpSpec } from '../op/contract-1.js';
import type { StreamOption } from '../op/types.js';
import type { Tensor } from '../tensor/tensor.js';
import type { Dtype } from '../vocabulary/dtypes.js';
import type { HostTensor } from './host-tensor.js';
import type { TensorDesc } from './tensor-desc.js';
import type { AttrSpec } from './spec.js';

export type { AttrValues } from './attributes.js';
export type { CompileOptions } from './call.js';
export type { Handle } from './handle.js';
export type { TensorDesc };

/** What was generated for a single op under the first contract. */
export interface SingleOpSpec extends OpSpec {
  readonly attrs: Readonly<Record<string, AttrSpec>>;
}

/** What an input can be, by whether the call needs its data. */
export interface SingleOpInput<D extends Dtype> {
  data: Tensor<D> | HostTensor<D>;
  described: Tensor<D> | HostTensor<D> | TensorDesc<D>;
}

export type SingleOpNeeds = keyof SingleOpInput<Dtype>;

export type SingleOpOutput<D extends Dtype> = Tensor<D> | TensorDesc<D>;

export interface SingleOpOptions<Out> extends StreamOption {
  /** Where to write the result. Without it, the outputs are worked out from the inputs. */
  readonly out?: Out | undefined;
}
