// The array through which a call's arguments reach the addon, as 64-bit words. native/addon/call.h has their layout.
import { native, type Region } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import type { Layout } from '../tensor/layout.js';
import { DTYPES } from '../vocabulary/dtypes.js';

export const Tag = {
  null: 0,
  plain: 1,
  string: 2,
  tensor: 3,
  dynamicTensor: 4,
  scalar: 5,
  ints: 6,
  floats: 7,
  bools: 8,
  tensors: 9,
  scalars: 10,
} as const;

const FIRST_CAPACITY = 2 ** 10;

class Wire {
  /** Where each tensor's memory stands, in the order of writing. */
  tensorsAt: number[] = [];
  /** The next word. */
  #at = 0;
  #halves = new Int32Array();
  #doubles = new Float64Array();
  #bigints = new BigInt64Array();

  /** Claims some words, and returns the first. */
  #claim(words: number): number {
    const first = this.#at;
    if ((this.#at = first + words) > this.#doubles.length) this.#grow();
    return first;
  }

  #grow(): void {
    const halves = new Int32Array(2 * Math.max(2 * this.#at, FIRST_CAPACITY));
    native.setWire(halves.buffer);
    halves.set(this.#halves);
    this.#halves = halves;
    this.#doubles = new Float64Array(halves.buffer);
    this.#bigints = new BigInt64Array(halves.buffer);
  }

  begin(op: number, queue: Queue): void {
    this.#at = 0;
    this.tensorsAt = [];
    this.pair(op, queue.id);
  }

  /** Two 32-bit numbers in one word. */
  pair(low: number, high: number): void {
    const at = 2 * this.#claim(1);
    this.#halves[at] = low;
    this.#halves[at + 1] = high;
  }

  integer(value: number | bigint): void {
    if (typeof value === 'number')
      return this.pair(value, (value | 0) === value ? value >> 31 : Math.floor(value / 2 ** 32));
    const at = this.#claim(1);
    this.#bigints[at] = value;
  }

  double(value: number): void {
    const at = this.#claim(1);
    this.#doubles[at] = value;
  }

  /** Pads with zeros to the given number of words. */
  bytes(bytes: Uint8Array, words = Math.ceil(bytes.length / 8)): void {
    const at = this.#claim(words);
    new Uint8Array(this.#halves.buffer, 8 * at, 8 * words).fill(0, bytes.length).set(bytes);
  }

  tensor(tag: number, format: number, memory: Region, layout: Layout, storage: readonly number[]): void {
    this.pair(tag, format);
    this.tensorsAt.push(this.#at);
    this.double(memory.id);
    this.double(memory.offset);
    this.pair(layout.rank, storage.length);
    this.integer(DTYPES[layout.dtype].code);
    this.integer(layout.offset);
    for (const size of layout.shape) this.integer(size);
    for (const stride of layout.strides) this.integer(stride);
    for (const size of storage) this.integer(size);
  }
}

export const wire = new Wire();
