// The array through which a call's arguments reach the addon, as 64-bit words. native/addon/call.h has their layout.
import { native } from '../backend/native.js';
import type { Layout } from '../tensor/layout.js';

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

const FIRST_WORDS = 1024;
const HIGH = 2 ** 32;

class Wire {
  /** The next word. */
  #at = 0;
  #halves = new Int32Array(0);
  #doubles = new Float64Array(0);
  #bigints = new BigInt64Array(0);

  #reserve(words: number): void {
    if (this.#at + words > this.#doubles.length) this.#grow(this.#at + words);
  }

  #grow(words: number): void {
    const halves = new Int32Array(2 * Math.max(FIRST_WORDS, 2 * words));
    halves.set(this.#halves);
    native.setWire(halves.buffer);
    this.#halves = halves;
    this.#doubles = new Float64Array(halves.buffer);
    this.#bigints = new BigInt64Array(halves.buffer);
  }

  begin(op: number, stream: number, workspace: number): void {
    this.#at = 0;
    this.integer(op);
    this.integer(stream);
    this.integer(workspace);
  }

  integer(value: number): void {
    this.#reserve(1);
    const at = 2 * this.#at++;
    this.#halves[at] = value;
    this.#halves[at + 1] = (value | 0) === value ? value >> 31 : Math.floor(value / HIGH);
  }

  bigint(value: bigint): void {
    this.#reserve(1);
    this.#bigints[this.#at++] = value;
  }

  double(value: number): void {
    this.#reserve(1);
    this.#doubles[this.#at++] = value;
  }

  /** Pads with zeros to the given number of words. */
  bytes(bytes: Uint8Array, words = Math.ceil(bytes.length / 8)): void {
    this.#reserve(words);
    new Uint8Array(this.#halves.buffer, 8 * this.#at, 8 * words).fill(0, bytes.length).set(bytes);
    this.#at += words;
  }

  tensor(tag: number, memory: number, format: number, { words }: Layout): void {
    this.#reserve(3 + words.length);
    const halves = this.#halves;
    let at = 2 * this.#at;
    halves[at] = tag;
    halves[at + 2] = memory;
    halves[at + 4] = format;
    halves[at + 1] = halves[at + 3] = halves[at + 5] = 0;
    at += 6;
    for (let index = 0; index < words.length; index++, at += 2) {
      const word = words[index];
      halves[at] = word;
      halves[at + 1] = word < HIGH ? 0 : word / HIGH;
    }
    this.#at = at >> 1;
  }
}

export const wire = new Wire();
