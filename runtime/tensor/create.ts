import { isAnyArrayBuffer, isTypedArray } from 'node:util/types';
import { deviceIndex, type Device } from '../device/device.js';
import { currentQueue } from '../device/in-use.js';
import type { Queue } from '../device/queue.js';
import { queueOf, type Stream } from '../device/stream.js';
import { checkOptions, quote } from '../errors.js';
import { allocate } from '../memory/allocator.js';
import type { Block } from '../memory/block.js';
import { fillWith, fillWithZeros } from '../memory/fill.js';
import { upload } from '../memory/transfer.js';
import { DTYPES, type Dtype } from '../vocabulary/dtypes.js';
import { FORMAT_NAMES, isFormat, type Format } from '../vocabulary/formats.js';
import { bytesOf, checkDtype, dtypeOfArray, encodeValues, holdsBitsOf, type Complex, type Value } from './elements.js';
import { Layout, showShape } from './layout.js';
import { encodeNested, type Encoded } from './nested.js';
import { Tensor } from './tensor.js';

export interface TensorOptions<D extends Dtype = Dtype> {
  readonly dtype?: D;
  readonly format?: Format;
  readonly device?: Device | number;
  /** The stream on which to fill the tensor. */
  readonly stream?: Stream;
  /**
   * For a tiled format, the shape of the tiles as stored. That of FRACTAL_NZ is worked out.
   * For any other, room to spare for an op that will turn the tensor into tiles.
   */
  readonly storageShape?: readonly number[];
}

export interface DataOptions<D extends Dtype = Dtype> extends TensorOptions<D> {
  readonly shape?: readonly number[];
}

type Deep<T> = T | readonly Deep<T>[];

/** An ArrayBuffer or a DataView is taken as the elements' raw bytes. */
export type TensorData = Deep<Value> | ArrayBufferView | ArrayBufferLike;

interface DtypesByArray {
  Float16Array: 'float16';
  Float32Array: 'float32';
  Float64Array: 'float64';
  Int8Array: 'int8';
  Int16Array: 'int16';
  Int32Array: 'int32';
  BigInt64Array: 'int64';
  Uint8Array: 'uint8';
  Uint8ClampedArray: 'uint8';
  Uint16Array: 'uint16';
  Uint32Array: 'uint32';
  BigUint64Array: 'uint64';
}

/** The dtype that data gets where none is stated. */
export type DefaultDtype<T> = T extends { readonly [Symbol.toStringTag]: infer Name extends keyof DtypesByArray }
  ? DtypesByArray[Name]
  : T extends Deep<number>
    ? 'float32'
    : T extends Deep<boolean>
      ? 'bool'
      : T extends Deep<bigint>
        ? 'int64'
        : T extends Deep<Complex>
          ? 'complex64'
          : Dtype;

const OPTIONS = ['dtype', 'format', 'device', 'stream', 'storageShape'];

function layoutFor(owner: string, shape: unknown, dtype: unknown, { format, storageShape }: TensorOptions): Layout {
  checkDtype(owner, dtype);
  if (format !== undefined && !isFormat(format)) {
    throw new TypeError(`${owner}: ${quote(format)} is not a format (known: ${FORMAT_NAMES.join(', ')})`);
  }
  return Layout.dense(owner, shape, dtype, format, storageShape);
}

function queueFor(owner: string, { device, stream }: TensorOptions): Queue {
  if (stream === undefined) return currentQueue(device === undefined ? undefined : deviceIndex(device));
  const queue = queueOf(owner, stream);
  if (device === undefined || deviceIndex(device) === queue.device) return queue;
  throw new Error(`${owner}: the stream belongs to device ${queue.device}, not device ${deviceIndex(device)}`);
}

function create<D extends Dtype>(layout: Layout, queue: Queue, fill?: (block: Block) => void): Tensor<D> {
  const block = allocate(queue, layout.blockSize);
  const created = new Tensor<D>(layout, block);
  try {
    fill?.(block);
  } catch (thrown) {
    created.dispose();
    throw thrown;
  }
  return created;
}

function place(owner: string, shape: unknown, options: TensorOptions): [Layout, Queue] {
  checkOptions(owner, options, OPTIONS);
  return [layoutFor(owner, shape, options.dtype ?? 'float32', options), queueFor(owner, options)];
}

/** A tensor whose elements are whatever its memory last held. */
export function empty<D extends Dtype = 'float32'>(
  shape: readonly number[],
  options: TensorOptions<D> = {},
): Tensor<NoInfer<D>> {
  return create(...place('empty', shape, options));
}

export function zeros<D extends Dtype = 'float32'>(
  shape: readonly number[],
  options: TensorOptions<D> = {},
): Tensor<NoInfer<D>> {
  const [layout, queue] = place('zeros', shape, options);
  return create(layout, queue, (block) => fillWithZeros(block, queue, layout.storageBytes));
}

export function ones<D extends Dtype = 'float32'>(
  shape: readonly number[],
  options: TensorOptions<D> = {},
): Tensor<NoInfer<D>> {
  const [layout, queue] = place('ones', shape, options);
  const one = encodeValues('ones', [1], layout.dtype, String);
  return create(layout, queue, (block) => fillWith(block, queue, layout.storageBytes, one));
}

export function encode(data: unknown, stated: Dtype | undefined): Encoded {
  const view = isAnyArrayBuffer(data) ? new DataView(data) : data;
  if (!ArrayBuffer.isView(view)) return encodeNested(data, stated);
  const dtype = stated ?? (isTypedArray(view) ? dtypeOfArray(view) : undefined);
  if (!dtype) throw new TypeError('tensor: raw bytes need a dtype');
  if (isTypedArray(view) && !holdsBitsOf(view, dtype)) return encodeNested(view, dtype);
  return { bytes: bytesOf(view), dtype, shape: [Math.floor((view.byteLength * 8) / DTYPES[dtype].bits)] };
}

/** Copies data to a device. The data may be changed as soon as this returns. */
export function tensor<D extends Dtype>(data: TensorData, options: DataOptions<D> & { readonly dtype: D }): Tensor<D>;
export function tensor<T extends TensorData>(data: T, options?: DataOptions<never>): Tensor<DefaultDtype<T>>;
export function tensor(data: TensorData, options?: DataOptions): Tensor;
export function tensor(data: TensorData, options: DataOptions = {}): Tensor {
  checkOptions('tensor', options, ['shape', ...OPTIONS]);
  if (options.dtype !== undefined) checkDtype('tensor', options.dtype);
  const { bytes, dtype, shape } = encode(data, options.dtype);
  const layout = layoutFor('tensor', options.shape ?? shape, dtype, options);
  const fillsView = !layout.isTiled && bytes.length * 8 === layout.size * DTYPES[dtype].bits;
  if (bytes.length !== layout.storageBytes && !fillsView) {
    const count = (length: number): number => (length * 8) / DTYPES[dtype].bits;
    const wanted = `${showShape(layout.shape)}${layout.isTiled ? ` in ${layout.format} tiles` : ''}`;
    throw new RangeError(
      `tensor: the data has ${count(bytes.length)} elements, but ${wanted} needs ${count(layout.storageBytes)}`,
    );
  }
  const queue = queueFor('tensor', options);
  return create(layout, queue, (block) => upload(block, queue, bytes));
}
