// Between nested arrays and elements in row-major order.
import { isTypedArray } from 'node:util/types';
import { quote } from '../errors.js';
import { lackOfBuffers, lackOfHeap } from '../memory/host.js';
import { DTYPES, type Dtype } from '../vocabulary/dtypes.js';
import { isComplex, valueWriter } from './elements.js';
import { product, showShape, type Layout } from './layout.js';

/** A value, or arrays of them to any depth. */
export type Nested<T> = T | Nested<T>[];

export interface Encoded {
  readonly bytes: Uint8Array;
  readonly dtype: Dtype;
  readonly shape: readonly number[];
}

type Row = ArrayLike<unknown>;

const DEEPEST_NESTING = 64;
/** V8 aborts when it grows an array much past this. */
const LONGEST_ARRAY = 112_000_000;
/** V8 keeps an array that is made any longer as a hash table. */
const LONGEST_PREALLOCATED = 2 ** 25;
/** What V8 takes for each. */
const HEAP_BYTES = { array: 48, item: 8, bigint: 24, complex: 72 };

function isRow(item: unknown): item is Row {
  return Array.isArray(item) || isTypedArray(item);
}

/** Stops at the first value of another type, and passes over a row that repeats the one before. */
function holdsOnly(type: string, item: unknown, depth: number): boolean {
  if (depth === 0 || !isRow(item)) return typeof item === type;
  for (let index = 0; index < item.length; index++) {
    const repeats = index > 0 && item[index] === item[index - 1];
    if (!repeats && !holdsOnly(type, item[index], depth - 1)) return false;
  }
  return true;
}

function defaultDtype(data: unknown, first: unknown, rank: number): Dtype {
  if (typeof first === 'boolean' && holdsOnly('boolean', data, rank)) return 'bool';
  if (typeof first === 'bigint' && holdsOnly('bigint', data, rank)) return 'int64';
  return isComplex(first) ? 'complex64' : 'float32';
}

/** Writes straight into the result: shared rows can stand for more values than an array can list. */
export function encodeNested(data: unknown, stated: Dtype | undefined): Encoded {
  const shape: number[] = [];
  let first = data;
  for (; isRow(first); first = first[0]) {
    if (shape.push(first.length) > DEEPEST_NESTING) throw new RangeError('tensor: the arrays nest too deeply');
  }
  const dtype = stated ?? defaultDtype(data, first, shape.length);
  const bytesEach = DTYPES[dtype].bits / 8;
  const lack = lackOfBuffers(product(shape) * bytesEach);
  if (lack)
    throw new RangeError(`tensor: ${dtype}${showShape(shape)} ${lack}. Make it in parts, or with zeros or ones.`);

  const path: number[] = [];
  const nameAt = (depth: number): string => ['data', ...path.slice(0, depth).map((index) => `[${index}]`)].join('');
  const { bytes, write } = valueWriter('tensor', product(shape), dtype, () => nameAt(shape.length));
  let next = 0;
  const visit = (item: unknown, axis: number): void => {
    if (axis === shape.length && (typeof item !== 'object' || !isRow(item))) return write(next++, item);
    if (!isRow(item) || item.length !== shape[axis]) {
      const found = isRow(item) ? `has length ${item.length}` : `is ${quote(item)}`;
      throw new RangeError(
        `tensor: the arrays are ragged: ${nameAt(axis)} ${found}, but the shape is ${showShape(shape)}`,
      );
    }
    const holdsRows = axis + 1 < shape.length;
    let step = 0;
    for (let index = 0; index < shape[axis]; index++) {
      const start = next;
      path[axis] = index;
      if (holdsRows && index > 0 && item[index] === item[index - 1]) {
        bytes.copyWithin(start * bytesEach, (start - step) * bytesEach, start * bytesEach);
        next += step;
      } else {
        visit(item[index], axis + 1);
        step = next - start;
      }
    }
  };
  visit(data, 0);
  return { bytes, dtype, shape };
}

function heapBytesOf({ shape, dtype, size }: Layout): number {
  const { category, bits } = DTYPES[dtype];
  const boxed =
    category === 'complex' ? HEAP_BYTES.complex : category === 'integer' && bits === 64 ? HEAP_BYTES.bigint : 0;
  let total = size * boxed;
  let arrays = 1;
  for (const length of shape) {
    const items = length * HEAP_BYTES.item * (length > LONGEST_PREALLOCATED ? 1.5 : 1);
    // One array at a time exists twice, while V8 grows it or changes the kind of its items.
    if (arrays > 0) total += arrays * (HEAP_BYTES.array + items) + length * HEAP_BYTES.item;
    arrays *= length;
  }
  return total;
}

export function checkRoomToNest(layout: Layout): void {
  const { shape, dtype } = layout;
  const isTooLong = shape.some((length, axis) => length > LONGEST_ARRAY && !shape.slice(0, axis).includes(0));
  const lack = isTooLong ? 'has an axis longer than an array can be' : lackOfHeap(heapBytesOf(layout));
  if (lack)
    throw new RangeError(`toArray: ${dtype}${showShape(shape)} ${lack}. Read it with data(), or a slice at a time.`);
}

export function nest<T>(layout: Layout, valueAt: (index: number) => T): Nested<T> {
  // Other reads may have filled the heap while this one waited.
  checkRoomToNest(layout);
  const { shape } = layout;
  let next = 0;
  const build = (axis: number): Nested<T> => {
    if (axis === shape.length) return valueAt(next++);
    const items = new Array<Nested<T>>(shape[axis] > LONGEST_PREALLOCATED ? 0 : shape[axis]);
    for (let index = 0; index < shape[axis]; index++) items[index] = build(axis + 1);
    return items;
  };
  return build(0);
}
