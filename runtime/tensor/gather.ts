// Reads a view by copying the span of storage that it covers, and picking its elements out on the host.
import { DTYPES } from '../vocabulary/dtypes.js';
import type { Layout } from './layout.js';

type Units = Uint8Array | Uint16Array | Uint32Array;

/** The bytes of storage that hold the view. */
export function spanOf(layout: Layout): [offset: number, length: number] {
  if (layout.isTiled) return [0, layout.storageBytes];
  const bytesEach = DTYPES[layout.dtype].bits / 8;
  // Elements narrower than a byte are sure to start on one only in eights.
  const first = Number.isInteger(bytesEach) ? layout.offset : layout.offset - (layout.offset % 8);
  return [first * bytesEach, Math.ceil((layout.offset - first + layout.extent) * bytesEach)];
}

/** Copies in row-major order, where each element is `width` units. */
function pick(layout: Layout, width: number, source: Units, start: number, target: Units): void {
  const shape = [...layout.shape, width];
  const strides = [...layout.strides.map((stride) => stride * width), 1];
  const last = width === 1 && layout.rank > 0 ? layout.rank - 1 : layout.rank;
  let to = 0;
  const copyAxis = (axis: number, first: number): void => {
    const [size, stride] = [shape[axis], strides[axis]];
    if (axis < last) for (let index = 0; index < size; index++) copyAxis(axis + 1, first + index * stride);
    else for (let index = 0; index < size; index++) target[to++] = source[first + index * stride];
  };
  copyAxis(0, start);
}

function gatherBits(layout: Layout, span: Uint8Array, bits: number): Uint8Array {
  const source = Uint8Array.from({ length: span.length * 8 }, (_, bit) => (span[Math.floor(bit / 8)] >> (bit % 8)) & 1);
  const picked = new Uint8Array(layout.size * bits);
  pick(layout, bits, source, (layout.offset % 8) * bits, picked);
  const packed = new Uint8Array(Math.ceil(picked.length / 8));
  picked.forEach((value, bit) => (packed[Math.floor(bit / 8)] |= value << (bit % 8)));
  return packed;
}

/** The view's bytes in row-major order, given those of `spanOf`. */
export function gather(layout: Layout, span: Uint8Array): Uint8Array {
  const { bits } = DTYPES[layout.dtype];
  if (layout.isTiled || (layout.isContiguous && (bits % 8 === 0 || layout.offset % 8 === 0))) return span;
  if (bits % 8 !== 0) return gatherBits(layout, span, bits);
  const Unit = bits === 8 ? Uint8Array : bits === 16 ? Uint16Array : Uint32Array;
  const width = bits / 8 / Unit.BYTES_PER_ELEMENT;
  const target = new Unit(layout.size * width);
  pick(layout, width, new Unit(span.buffer as ArrayBuffer), 0, target);
  return new Uint8Array(target.buffer);
}
