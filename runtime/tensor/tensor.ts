import { inspect } from 'node:util';
import { device, type Device } from '../device/device.js';
import { timeoutOf, type WaitOptions } from '../device/timeout.js';
import { messageOf } from '../errors.js';
import type { Block } from '../memory/block.js';
import { hold, unhold } from '../memory/collector.js';
import { addToScope, endedByScope, howDisposed, keepFromScopes, leaf } from '../memory/scope.js';
import { download, downloadSync } from '../memory/transfer.js';
import { DTYPES, type Dtype } from '../vocabulary/dtypes.js';
import type { Format } from '../vocabulary/formats.js';
import { decodeData, valueReader, type DataOf, type ValueOf } from './elements.js';
import { checkRoomToRead, gather, spanOf } from './gather.js';
import { product, showShape, type Layout } from './layout.js';
import { checkRoomToNest, nest, type Nested } from './nested.js';
import { showValues } from './print.js';
import { expanded, permuted, reshaped, sliced } from './views.js';

const MOST_BYTES_READ_TO_PRINT = 2 ** 26;

/** An array in device memory. Make one with `tensor`, `empty`, `zeros` or `ones`. */
export class Tensor<D extends Dtype = Dtype> {
  /** @internal */
  declare layout: Layout;
  /** @internal Absent once disposed. */
  declare block: Block | undefined;
  /** @internal */
  declare registered: boolean;
  /** @internal */
  declare [endedByScope]: boolean;
  /** @internal */
  declare readonly deviceIndex: number;

  /** @internal */
  constructor(layout: Layout, block: Block) {
    this.layout = layout;
    this.block = block;
    this.registered = false;
    this[endedByScope] = false;
    this.deviceIndex = block.queue.device;
    hold(this, block);
    addToScope(this);
  }

  get shape(): readonly number[] {
    return this.layout.frozen.shape;
  }

  get dtype(): D {
    return this.layout.dtype as D;
  }

  /** In elements. */
  get strides(): readonly number[] {
    return this.layout.frozen.strides;
  }

  /** The stated format, or else the usual one for the rank. */
  get format(): Format {
    return this.layout.format;
  }

  get device(): Device {
    return device(this.deviceIndex);
  }

  /** The number of elements. */
  get size(): number {
    return this.layout.size;
  }

  get disposed(): boolean {
    return this.block === undefined;
  }

  /** The elements' bytes in row-major order. A tiled format gives its whole storage. */
  async bytes(options?: WaitOptions): Promise<Uint8Array> {
    const { layout } = this;
    checkRoomToRead('bytes', layout);
    return gather(layout, await download(blockOf('bytes', this), layout, spanOf(layout), timeoutOf('bytes', options)));
  }

  /** The elements in row-major order, once the work that writes them has ended. */
  async data(options?: WaitOptions): Promise<DataOf<D>> {
    readableBlock('data', this);
    return decodeData(await this.bytes(options), this.dtype);
  }

  /** Like `data`, but blocks the thread. */
  dataSync(): DataOf<D> {
    const block = readableBlock('dataSync', this);
    return decodeData(gather(this.layout, downloadSync(block, this.layout, spanOf(this.layout))), this.dtype);
  }

  /** The elements as nested arrays, or the bare value of a 0-d tensor. */
  async toArray(options?: WaitOptions): Promise<Nested<ValueOf<D>>> {
    readableBlock('toArray', this);
    const { layout } = this;
    checkRoomToNest(layout);
    return nest(layout, valueReader('toArray', await this.data(options), layout.dtype)) as Nested<ValueOf<D>>;
  }

  /** The value of a tensor with one element. */
  async item(options?: WaitOptions): Promise<ValueOf<D>> {
    readableBlock('item', this);
    if (this.size !== 1)
      throw new RangeError(`item: the shape ${showShape(this.shape)} has ${this.size} elements, not 1`);
    return valueReader('item', await this.data(options), this.dtype)(0) as ValueOf<D>;
  }

  /** A view with the same elements in another shape. One size may be -1, for whatever is left. */
  reshape(shape: readonly number[]): Tensor<D> {
    return new Tensor(reshaped(this.layout, shape), blockOf('reshape', this));
  }

  /** A view with the axes in another order. */
  permute(axes: readonly number[]): Tensor<D> {
    return new Tensor(permuted(this.layout, axes), blockOf('permute', this));
  }

  /** A view of part of one axis, up to but without `end`. A negative axis or position counts from the end. */
  slice(axis: number, start?: number, end?: number, step?: number): Tensor<D> {
    return new Tensor(sliced(this.layout, axis, start, end, step), blockOf('slice', this));
  }

  /** A view that repeats axes of size 1, and may add leading ones. -1 keeps a size. */
  expand(shape: readonly number[]): Tensor<D> {
    return new Tensor(expanded(this.layout, shape), blockOf('expand', this));
  }

  /** Exempts the tensor from every `scope`. */
  keep(): this {
    keepFromScopes(this);
    return this;
  }

  /** Releases this tensor's share of its memory. Views, queued work and reads under way are unaffected. */
  dispose(): void {
    const { block } = this;
    if (block === undefined) return;
    this.block = undefined;
    unhold(this, block);
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  toString(): string {
    const { dtype, shape, statedFormat } = this.layout;
    const notes = [statedFormat, this.deviceIndex > 0 && `device ${this.deviceIndex}`, this.disposed && '(disposed)'];
    return [`Tensor ${dtype}${showShape(shape)}`, ...notes].filter(Boolean).join(' ');
  }

  /** The metadata alone, since reading the values takes a wait. */
  toJSON(): { shape: readonly number[]; dtype: D; format: Format; device: number } {
    return { shape: this.shape, dtype: this.dtype, format: this.format, device: this.deviceIndex };
  }

  /** @internal */
  get [leaf](): true {
    return true;
  }

  /** @internal */
  [inspect.custom](depth: number): string {
    const values = this.block && depth >= 0 ? printedValues(this.layout, this.block) : '';
    return `${this.toString()}${values.includes('\n') ? '\n' : ' '}${values}`.trimEnd();
  }
}

/** The error for using a tensor that has no block. `label` names it, as in "aclnnAdd: self". */
export function unusable(label: string, tensor: Tensor): Error {
  return new Error(`${label} ${howDisposed(tensor)}`);
}

function blockOf(owner: string, tensor: Tensor): Block {
  if (!tensor.block) throw unusable(`${owner}: the tensor`, tensor);
  return tensor.block;
}

function readableBlock(owner: string, tensor: Tensor): Block {
  const { isTiled, format, storage, size } = tensor.layout;
  if (isTiled && product(storage) !== size) {
    throw new TypeError(`${owner}: this ${format} tensor is stored in padded tiles; read it with bytes()`);
  }
  checkRoomToRead(owner, tensor.layout);
  return blockOf(owner, tensor);
}

/** Printing neither throws nor uses up a fault that a wait should report. */
function printedValues(layout: Layout, block: Block): string {
  const [offset, length] = spanOf(layout);
  if (layout.isTiled || DTYPES[layout.dtype].category === 'opaque' || length > MOST_BYTES_READ_TO_PRINT) return '';
  try {
    if (block.settledOriginOf(layout).fault) return '(queued work has failed)';
    const span = decodeData(downloadSync(block, layout, [offset, length]), layout.dtype);
    return showValues(layout, valueReader('inspect', span, layout.dtype));
  } catch (thrown) {
    return `(${messageOf(thrown)})`;
  }
}
