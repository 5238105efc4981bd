// How a tensor's elements lie in its memory. A layout never changes, so tensors share them.
import { quote } from '../errors.js';
import { blockSizeFor } from '../memory/sizes.js';
import { DTYPES, type Dtype } from '../vocabulary/dtypes.js';
import { formatForRank, FORMATS, isPrivateFormat, type Format } from '../vocabulary/formats.js';

/** So that a count of bits, for the widest dtype, is still an exact number. */
const MOST_ELEMENTS = 2 ** 46;

/** CANN keeps a shape in an array of this length, and reads past its end for a longer one. */
const MOST_AXES_IN_CANN = 25;
/** Keeps short all that recurses over axes or lists them. */
const MOST_AXES = 1024;

export function product(sizes: readonly number[]): number {
  let total = 1;
  for (let axis = 0; axis < sizes.length; axis++) {
    if (sizes[axis] === 0) return 0;
    total *= sizes[axis];
  }
  return total;
}

export function showShape(shape: readonly number[]): string {
  return `[${shape.join(', ')}]`;
}

export function checkAxisCount(owner: string, { length }: readonly unknown[]): void {
  if (length > MOST_AXES) throw new RangeError(`${owner}: ${length} axes are too many (allowed: ${MOST_AXES})`);
}

export function checkShape(owner: string, shape: unknown): asserts shape is readonly number[] {
  if (!Array.isArray(shape)) throw new TypeError(`${owner}: a shape is an array of sizes, not ${quote(shape)}`);
  checkAxisCount(owner, shape);
  let span = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    const size = shape[axis] as number;
    if (!Number.isInteger(size) || size < 0) {
      throw new RangeError(`${owner}: shape[${axis}] is ${quote(size)}, but a size is a whole number, 0 or more`);
    }
    span *= size || 1;
  }
  if (span > MOST_ELEMENTS) throw new RangeError(`${owner}: the shape ${showShape(shape)} is too large`);
}

export function contiguousStrides(shape: readonly number[]): number[] {
  const strides = shape.map(() => 1);
  for (let axis = shape.length - 1; axis > 0; axis--) strides[axis - 1] = strides[axis] * (shape[axis] || 1);
  return strides;
}

/** The last two axes are cut into tiles of 16 rows, each row of 32 bytes or 16 elements. */
function nzStorage(shape: readonly number[], dtype: Dtype, format: Format): number[] {
  const [rows, columns] = [1, 1, ...shape].slice(-2);
  const width = Number(
    /C0_(\d+)$/.exec(format)?.[1] ?? Math.max(16, 2 ** Math.floor(Math.log2(256 / DTYPES[dtype].bits))),
  );
  return [...shape.slice(0, -2), Math.ceil(columns / width), Math.ceil(rows / 16), 16, width];
}

export class Layout {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly rank: number;
  readonly size: number;
  readonly format: Format;
  readonly formatCode: number;
  /** The number of elements in the whole storage. */
  readonly storageSize: number;
  /** The bytes of the whole storage, and the block that they need. */
  readonly storageBytes: number;
  readonly blockSize: number;
  /** The number of stored elements from the view's first to its last. */
  readonly extent: number;
  readonly isContiguous: boolean;
  /** It has every element of the storage. Tiles are always taken whole. */
  readonly isWhole: boolean;
  /** The number that it shares with equal layouts, once a call has asked for it. */
  key = 0;
  #frozen: Pick<Layout, 'shape' | 'strides'> | undefined = undefined;

  constructor(
    shape: readonly number[],
    strides: readonly number[],
    readonly offset: number,
    readonly dtype: Dtype,
    readonly statedFormat: Format | undefined,
    readonly storage: readonly number[],
  ) {
    // Adding zero turns -0 into 0.
    this.shape = shape.map((size) => size + 0);
    this.strides = strides;
    this.rank = shape.length;
    this.size = product(shape);
    this.format = statedFormat ?? formatForRank(shape.length);
    this.formatCode = FORMATS[this.format];
    this.storageSize = product(storage);
    this.storageBytes = Math.ceil((this.storageSize * DTYPES[dtype].bits) / 8);
    this.blockSize = blockSizeFor(this.storageBytes);
    let [extent, dense, isContiguous, repeats] = [1, 1, true, false];
    for (let axis = this.rank - 1; axis >= 0; axis--) {
      if (shape[axis] === 1) continue;
      extent += (shape[axis] - 1) * strides[axis];
      isContiguous &&= strides[axis] === dense;
      repeats ||= strides[axis] === 0;
      dense *= shape[axis];
    }
    this.extent = this.size && extent;
    this.isContiguous = isContiguous || this.size === 0;
    this.isWhole = (statedFormat !== undefined && this.isTiled) || (!repeats && this.size === this.storageSize);
  }

  /** The layout of a new tensor. */
  static dense(owner: string, shape: unknown, dtype: Dtype, format?: Format, storage?: readonly number[]): Layout {
    checkShape(owner, shape);
    storage ??= format?.startsWith('FRACTAL_NZ') ? nzStorage(shape, dtype, format) : [product(shape)];
    checkShape(owner, storage);
    if (product(storage) < product(shape)) {
      throw new RangeError(`${owner}: a storage of ${showShape(storage)} cannot hold the shape ${showShape(shape)}`);
    }
    return new Layout(shape, contiguousStrides(shape), 0, dtype, format, [...storage]);
  }

  /** Copies for callers, who must not change what reaches the library. Frozen arrays are slow, so ours are not. */
  get frozen(): Pick<Layout, 'shape' | 'strides'> {
    return (this.#frozen ??= { shape: Object.freeze([...this.shape]), strides: Object.freeze([...this.strides]) });
  }

  get isTiled(): boolean {
    return isPrivateFormat(this.format);
  }

  /** Throws for a layout that CANN cannot be given. */
  checkFitsCann(label: string): void {
    const axes = Math.max(this.rank, this.storage.length);
    if (axes <= MOST_AXES_IN_CANN) return;
    throw new RangeError(`${label} has ${axes} axes, but CANN holds at most ${MOST_AXES_IN_CANN}; reshape it first`);
  }

  /** Another view of the same storage. Every view is made here, so none can reach past the storage. */
  view(owner: string, shape: readonly number[], strides: readonly number[], offset: number, format?: Format): Layout {
    if (this.isTiled) throw new TypeError(`${owner}: a ${this.format} tensor is stored in tiles, so it has no views`);
    checkShape(owner, shape);
    const view = new Layout(shape, strides, product(shape) && offset, this.dtype, format, this.storage);
    if (view.offset + view.extent > this.storageSize) {
      throw new RangeError(`${owner}: the view ${showShape(shape)} runs past the end of its storage`);
    }
    return view;
  }
}
