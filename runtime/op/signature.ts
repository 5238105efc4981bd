// The form in which JavaScript calls an op, which its C prototype alone decides.
import { currentQueue } from '../device/in-use.js';
import type { Queue } from '../device/queue.js';
import { queueOf } from '../device/stream.js';
import { checkOptions, quote } from '../errors.js';
import { Scalar } from '../tensor/scalar.js';
import { Tensor } from '../tensor/tensor.js';
import { nullArgument } from './arguments.js';
import { Form, type Slot } from './slot.js';

export interface CallOptions {
  readonly out?: unknown;
  readonly stream?: unknown;
}

/** An op with more inputs takes them by name. */
export const MOST_POSITIONAL = 6;

function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (value.constructor === Object) return true;
  return !(value instanceof Tensor || value instanceof Scalar || value instanceof Promise || ArrayBuffer.isView(value));
}

export class Signature {
  readonly inputs: readonly Slot[];
  readonly outputs: readonly Slot[];
  /** What a call returns: its outputs, or else the inputs that it updates. */
  readonly results: readonly Slot[];
  readonly #names: readonly string[];
  /** How many arguments come before the options. */
  readonly #arity: number;
  /** Every argument as it is where the caller leaves it out. */
  readonly #defaults: readonly unknown[];
  /** The inputs that cannot be left out. */
  readonly #required: readonly Slot[];
  /** The inputs that the last call named, in its order. The next mostly names the same. */
  readonly #lastNamed: Slot[] = [];

  constructor(
    readonly symbol: string,
    readonly slots: readonly Slot[],
  ) {
    this.inputs = slots.filter((slot) => !slot.isOutput);
    this.outputs = slots.filter((slot) => slot.isOutput);
    this.results = this.outputs.length > 0 ? this.outputs : slots.filter((slot) => slot.isWritten);
    this.#names = this.inputs.map((slot) => slot.name);
    this.#arity = this.inputs.length > MOST_POSITIONAL ? 1 : this.inputs.length;
    this.#defaults = slots.map((slot) => (slot.isOutput ? undefined : slot.fallback));
    this.#required = this.inputs.filter((slot) => !slot.optional && slot.fallback === null);
  }

  #misuse(problem: string): TypeError {
    const names = this.#names.join(', ');
    const form = this.inputs.length > MOST_POSITIONAL ? `{ ${names} }` : names;
    return new TypeError(`${this.symbol}: ${problem}. The arguments are (${form}${form && ', '}{ out, stream }).`);
  }

  /** Removes the options from the end of the arguments. They may follow directly where later inputs are left out. */
  takeOptions(args: unknown[]): CallOptions | undefined {
    if (args.length > this.#arity + 1) throw this.#misuse(`${args.length} arguments are too many`);
    if (args.length === 0 || (args.length === 1 && this.inputs.length > MOST_POSITIONAL)) return undefined;
    const last = args[args.length - 1];
    if (!isRecord(last)) {
      if (args.length <= this.#arity || last === undefined) return undefined;
      throw this.#misuse(`the last argument is ${quote(last)}`);
    }
    for (const key in last) if (key !== 'out' && key !== 'stream') throw this.#misuse(`"${key}" is not an option`);
    args[args.length - 1] = undefined;
    return last;
  }

  /** Every argument in C order, with defaults applied. An output that is still to be allocated is `undefined`. */
  arrange(args: readonly unknown[], out: unknown): unknown[] {
    const values = this.inputs.length > MOST_POSITIONAL ? this.#byName(args[0]) : this.#byPosition(args);
    if (out === undefined) return values;
    const { outputs } = this;
    if (outputs.length === 1 && (outputs[0].form !== Form.tensor || !Array.isArray(out)))
      place(outputs[0], out, values);
    else this.#placeOutputs(out, values);
    return values;
  }

  #byPosition(args: readonly unknown[]): unknown[] {
    const { inputs } = this;
    const values = new Array<unknown>(this.slots.length);
    for (let position = 0; position < inputs.length; position++) {
      const slot = inputs[position];
      place(slot, position < args.length && args[position] !== undefined ? args[position] : slot.fallback, values);
    }
    return values;
  }

  #byName(record: unknown): unknown[] {
    if (!isRecord(record)) throw this.#misuse('this op takes its inputs by name');
    if (record.constructor !== Object) {
      // It may have getters, which are not enumerated.
      checkOptions(this.symbol, record, this.#names);
      return this.#byPosition(this.#names.map((name) => record[name]));
    }
    const values = this.#defaults.slice();
    let position = 0;
    for (const name in record) {
      let slot = this.#lastNamed[position];
      if (slot?.name !== name) slot = this.#lastNamed[position] = this.#inputNamed(name, record);
      position++;
      const value = record[name];
      if (value !== undefined) place(slot, value, values);
    }
    for (const slot of this.#required) if (values[slot.index] === null) throw nullArgument(slot);
    return values;
  }

  #inputNamed(name: string, record: object): Slot {
    const slot = this.inputs.find((input) => input.name === name);
    if (!slot) checkOptions(this.symbol, record, this.#names);
    return slot as Slot;
  }

  #placeOutputs(out: unknown, values: unknown[]): void {
    const { outputs } = this;
    if (!Array.isArray(out) || out.length > outputs.length) {
      const names = outputs.map((slot) => slot.name).join(', ');
      const wanted = names ? `out must be [${names}]` : 'this op takes no out';
      throw new TypeError(`${this.symbol}: ${wanted}; got ${quote(out)}`);
    }
    for (let position = 0; position < out.length; position++) place(outputs[position], out[position], values);
  }

  /** The stream that was asked for, or else the default one of the first tensor's device. */
  queueFor(values: readonly unknown[], stream: unknown): Queue {
    if (stream !== undefined) return queueOf(this.symbol, stream);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value instanceof Tensor) return currentQueue(value.deviceIndex);
      if (Array.isArray(value) && value[0] instanceof Tensor) return currentQueue(value[0].deviceIndex);
    }
    return currentQueue();
  }

  result(values: readonly unknown[]): unknown {
    const { results } = this;
    if (results.length === 1) return values[results[0].index];
    if (results.length === 0) return undefined;
    const tuple = new Array<unknown>(results.length);
    for (let position = 0; position < results.length; position++) tuple[position] = values[results[position].index];
    return tuple;
  }
}

function place(slot: Slot, value: unknown, values: unknown[]): void {
  if (value === null && !slot.optional) throw nullArgument(slot);
  values[slot.index] = value;
}
