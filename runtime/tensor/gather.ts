// Reads a view by copying the span of storage that it covers, and picking its elements out on the host.
import { lackOfBuffers } from '../memory/host.js';
import { DTYPES } from '../vocabulary/dtypes.js';
import { isWidened } from './elements.js';
import { showShape, type Layout } from './layout.js';

/** The bytes of storage that hold the view. */
export function spanOf(layout: Layout): [offset: number, length: number] {
  if (layout.isTiled) return [0, layout.storageBytes];
  const bytesEach = DTYPES[layout.dtype].bits / 8;
  // Elements narrower than a byte are sure to start on one only in eights.
  const first = Number.isInteger(bytesEach) ? layout.offset : layout.offset - (layout.offset % 8);
  return [first * bytesEach, Math.ceil((layout.offset - first + layout.extent) * bytesEach)];
}

function isSpanItself({ isTiled, isContiguous, dtype, offset }: Layout): boolean {
  return isTiled || (isContiguous && (DTYPES[dtype].bits % 8 === 0 || offset % 8 === 0));
}

export function checkRoomToRead(owner: string, layout: Layout): void {
  const { dtype, shape, size } = layout;
  const [, span] = spanOf(layout);
  const bytes = (size * DTYPES[dtype].bits) / 8;
  // The span is staged and then copied, and 16-bit floats are widened.
  const lack = lackOfBuffers(span, span, isSpanItself(layout) ? 0 : bytes, isWidened(dtype) ? 2 * bytes : 0);
  if (lack) throw new RangeError(`${owner}: ${dtype}${showShape(shape)} ${lack}. Read it a slice at a time.`);
}

type CopyRun = (first: number, size: number, stride: number) => void;

/** Gives each innermost run in row-major order, counted in units of which an element has `width`. */
function forEachRun(layout: Layout, width: number, start: number, copyRun: CopyRun): void {
  const shape = [...layout.shape, width];
  const strides = [...layout.strides.map((stride) => stride * width), 1];
  const last = width === 1 && layout.rank > 0 ? layout.rank - 1 : layout.rank;
  const copyAxis = (axis: number, first: number): void => {
    const [size, stride] = [shape[axis], strides[axis]];
    if (axis === last) return copyRun(first, size, stride);
    for (let index = 0; index < size; index++) copyAxis(axis + 1, first + index * stride);
  };
  copyAxis(0, start);
}

function gatherBits(layout: Layout, span: Uint8Array, bits: number): Uint8Array {
  const packed = new Uint8Array(Math.ceil((layout.size * bits) / 8));
  let to = 0;
  forEachRun(layout, bits, (layout.offset % 8) * bits, (first, size, stride) => {
    for (let index = 0, from = first; index < size; index++, from += stride, to++) {
      packed[Math.floor(to / 8)] |= ((span[Math.floor(from / 8)] >> (from & 7)) & 1) << (to & 7);
    }
  });
  return packed;
}

/** The view's bytes in row-major order, given those of `spanOf`. */
export function gather(layout: Layout, span: Uint8Array): Uint8Array {
  const { bits } = DTYPES[layout.dtype];
  if (isSpanItself(layout)) return span;
  if (bits % 8 !== 0) return gatherBits(layout, span, bits);
  const Unit = bits === 8 ? Uint8Array : bits === 16 ? Uint16Array : Uint32Array;
  const width = bits / 8 / Unit.BYTES_PER_ELEMENT;
  const target = new Unit(layout.size * width);
  const source = new Unit(span.buffer as ArrayBuffer);
  let next = 0;
  forEachRun(layout, width, 0, (first, size, stride) => {
    const to = next;
    for (let index = 0; index < size; index++) target[to + index] = source[first + index * stride];
    next += size;
  });
  return new Uint8Array(target.buffer);
}
