import { checkOptions, quote } from '../errors.js';
import { encode, type DefaultDtype, type TensorData } from '../tensor/create.js';
import { checkDtype } from '../tensor/elements.js';
import { Layout, showShape } from '../tensor/layout.js';
import type { Dtype } from '../vocabulary/dtypes.js';

export interface ConstantOptions<D extends Dtype = Dtype> {
  readonly dtype?: D;
  readonly shape?: readonly number[];
}

export interface HostOptions<D extends Dtype = Dtype> extends ConstantOptions<D> {
  /** The values do not shape the compiled code, so changing them compiles nothing new. */
  readonly compileIndependent?: boolean;
}

/** An input whose data stays in host memory. Make one with `aclop.constant` or `aclop.host`. */
export class HostTensor<D extends Dtype = Dtype> {
  readonly dtype: D;
  readonly shape: readonly number[];
  readonly format = 'ND';
  /** @internal */
  readonly bytes: Uint8Array;
  /** @internal */
  readonly role: 'constant' | 'host' | 'compileIndependent';

  /** @internal */
  constructor(owner: string, role: HostTensor['role'], data: TensorData, options: ConstantOptions) {
    if (options.dtype !== undefined) checkDtype(owner, options.dtype);
    const { bytes, dtype, shape } = encode(data, options.dtype);
    const layout = Layout.dense(owner, options.shape ?? shape, dtype);
    if (bytes.length !== layout.storageBytes) {
      throw new RangeError(
        `${owner}: the data has ${bytes.length} bytes, but ${dtype}${showShape(layout.shape)} needs ${layout.storageBytes}`,
      );
    }
    this.dtype = dtype as D;
    this.shape = layout.shape;
    this.bytes = Uint8Array.from(bytes);
    this.role = role;
  }
}

/** An input whose values are compiled into the model, as a list of axes or sizes must be. Takes what `tensor` takes. */
export function constant<D extends Dtype>(
  data: TensorData,
  options: ConstantOptions<D> & { readonly dtype: D },
): HostTensor<D>;
export function constant<T extends TensorData>(data: T, options?: ConstantOptions<never>): HostTensor<DefaultDtype<T>>;
export function constant(data: TensorData, options: ConstantOptions = {}): HostTensor {
  checkOptions('aclop.constant', options, ['dtype', 'shape']);
  return new HostTensor('aclop.constant', 'constant', data, options);
}

/** An input that CANN copies from host memory when the op is queued. Takes what `tensor` takes. */
export function host<D extends Dtype>(data: TensorData, options: HostOptions<D> & { readonly dtype: D }): HostTensor<D>;
export function host<T extends TensorData>(data: T, options?: HostOptions<never>): HostTensor<DefaultDtype<T>>;
export function host(data: TensorData, options: HostOptions = {}): HostTensor {
  checkOptions('aclop.host', options, ['dtype', 'shape', 'compileIndependent']);
  const { compileIndependent = false } = options;
  if (typeof compileIndependent !== 'boolean') {
    throw new TypeError(`aclop.host: compileIndependent must be a boolean, not ${quote(compileIndependent)}`);
  }
  return new HostTensor('aclop.host', compileIndependent ? 'compileIndependent' : 'host', data, options);
}
