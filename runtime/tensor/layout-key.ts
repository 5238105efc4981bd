// Numbers layouts by their content, since a loop makes the same views again as new objects.
import { DTYPES } from '../vocabulary/dtypes.js';
import type { Layout } from './layout.js';

const MOST_KNOWN = 2 ** 14;

/** By hash. A layout that is pushed out only gets a new number. */
const known = new Map<number, Layout>();
let lastKey = 0;

function mixed(hash: number, values: readonly number[]): number {
  for (let index = 0; index < values.length; index++)
    hash = Math.imul(hash ^ values[index], 0x01000193) ^ (hash >>> 15);
  return hash;
}

function areEqual(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function isLike(a: Layout, b: Layout): boolean {
  const isSameKind = a.dtype === b.dtype && a.statedFormat === b.statedFormat && a.offset === b.offset;
  return isSameKind && areEqual(a.shape, b.shape) && areEqual(a.strides, b.strides) && areEqual(a.storage, b.storage);
}

/** Sets `layout.key`, which is above 0. Layouts with the same key are equal. */
export function assignKey(layout: Layout): number {
  const { dtype, formatCode, statedFormat, offset, shape, strides, storage } = layout;
  const kind = mixed(1, [DTYPES[dtype].code, statedFormat ? formatCode : -1, offset]);
  const hash = mixed(mixed(mixed(kind, shape), strides), storage) >> 1;
  const twin = known.get(hash);
  if (twin && isLike(twin, layout)) return (layout.key = twin.key);
  if (known.size >= MOST_KNOWN) known.clear();
  known.set(hash, layout);
  return (layout.key = ++lastKey);
}
