// The array through which a call's arguments reach the addon, as 64-bit words. native/addon/call.h has their layout.
// A tensor's layout is written in the first call that uses it and stays there, so later calls only point at it.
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

const HEADER_WORDS = 4;
/** Past this many words of earlier calls, writing starts again from the top. */
const MOST_KEPT_WORDS = 2 ** 13;

class Wire {
  /** The next word. */
  #at = HEADER_WORDS;
  /** The end of the last layout written. */
  #kept = HEADER_WORDS;
  /** Changes whenever the kept layouts are forgotten. */
  #era = 1;
  /** Zero until the addon has been given the array. */
  #capacity = 0;
  // Large enough for all but enormous calls: for as long as it is never replaced, the engine treats it as a constant.
  #halves = new Int32Array(4 * MOST_KEPT_WORDS);
  #doubles = new Float64Array(this.#halves.buffer);
  #bigints = new BigInt64Array(this.#halves.buffer);

  /** Claims some words, and returns the first. */
  #claim(words: number): number {
    const first = this.#at;
    if ((this.#at = first + words) > this.#capacity) this.#grow();
    return first;
  }

  #grow(): void {
    const isTooSmall = this.#at > this.#doubles.length;
    const halves = isTooSmall ? new Int32Array(4 * this.#at) : this.#halves;
    native.setWire(halves.buffer);
    this.#capacity = halves.length / 2;
    if (!isTooSmall) return;
    halves.set(this.#halves);
    this.#halves = halves;
    this.#doubles = new Float64Array(halves.buffer);
    this.#bigints = new BigInt64Array(halves.buffer);
  }

  /** Makes the next call stand alone, at the top, so that a plan can keep a copy of it. */
  forget(): void {
    this.#kept = HEADER_WORDS;
    this.#era++;
  }

  /** Writes the header. The arguments follow the layouts that are kept. */
  begin(op: number, { id, workspace }: Queue): void {
    if (this.#kept > MOST_KEPT_WORDS) this.forget();
    if (this.#capacity === 0) this.#grow();
    const halves = this.#halves;
    halves[0] = this.#at = this.#kept;
    halves[1] = op;
    halves[2] = id;
    halves[3] = workspace.id;
    this.#doubles[2] = workspace.offset;
    this.#doubles[3] = workspace.size;
  }

  /** Two 32-bit numbers in one word. */
  pair(low: number, high: number): void {
    const at = 2 * this.#claim(1);
    this.#halves[at] = low;
    this.#halves[at + 1] = high;
  }

  /** An argument that is passed by value, and fits 32 bits. */
  plain(value: number): void {
    const at = 2 * this.#claim(2);
    const halves = this.#halves;
    halves[at] = Tag.plain;
    halves[at + 2] = value;
    halves[at + 3] = value >> 31;
  }

  words(halves: Int32Array): void {
    const at = 2 * this.#claim(halves.length >> 1);
    for (let index = 0; index < halves.length; index++) this.#halves[at + index] = halves[index];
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

  holds(layout: Layout): boolean {
    return layout.wireEra === this.#era;
  }

  tensor(tag: number, format: number, memory: Region, layout: Layout): void {
    const at = 2 * this.#claim(3);
    if (!this.holds(layout)) this.#layout(layout);
    const halves = this.#halves;
    halves[at] = tag;
    halves[at + 1] = format;
    halves[at + 2] = memory.id;
    halves[at + 3] = layout.wireAt;
    this.#doubles[(at >> 1) + 2] = memory.offset;
  }

  #layout(layout: Layout): void {
    layout.checkFitsCann('a tensor');
    const first = this.#at;
    this.pair(layout.rank, layout.storage.length);
    this.integer(DTYPES[layout.dtype].code);
    this.integer(layout.offset);
    for (const size of layout.shape) this.integer(size);
    for (const stride of layout.strides) this.integer(stride);
    for (const size of layout.storage) this.integer(size);
    this.#kept = this.#at;
    layout.wireAt = first;
    layout.wireEra = this.#era;
  }
}

export const wire = new Wire();
