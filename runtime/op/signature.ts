// The form in which JavaScript calls an op, which its C prototype alone decides.
import { currentQueue } from '../device/in-use.js';
import type { Queue } from '../device/queue.js';
import { queueOf } from '../device/stream.js';
import { checkOptions, quote } from '../errors.js';
import { Scalar } from '../tensor/scalar.js';
import { Tensor } from '../tensor/tensor.js';
import { nullArgument } from './arguments.js';
import type { Slot } from './slot.js';

interface CallOptions {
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

function firstTensor(values: readonly unknown[]): Tensor | undefined {
  for (const value of values) {
    const first: unknown = Array.isArray(value) ? value[0] : value;
    if (first instanceof Tensor) return first as Tensor;
  }
  return undefined;
}

export class Signature {
  readonly inputs: readonly Slot[];
  readonly outputs: readonly Slot[];
  /** What a call returns: its outputs, or else the inputs that it updates. */
  readonly results: readonly Slot[];
  readonly #names: readonly string[];
  /** How many arguments come before the options. */
  readonly #arity: number;

  constructor(
    readonly symbol: string,
    readonly slots: readonly Slot[],
  ) {
    this.inputs = slots.filter((slot) => !slot.isOutput);
    this.outputs = slots.filter((slot) => slot.isOutput);
    this.results = this.outputs.length > 0 ? this.outputs : slots.filter((slot) => slot.isWritten);
    this.#names = this.inputs.map((slot) => slot.name);
    this.#arity = this.inputs.length > MOST_POSITIONAL ? 1 : this.inputs.length;
  }

  #misuse(problem: string): TypeError {
    const names = this.#names.join(', ');
    const form = this.inputs.length > MOST_POSITIONAL ? `{ ${names} }` : names;
    return new TypeError(`${this.symbol}: ${problem}. The arguments are (${form}${form && ', '}{ out, stream }).`);
  }

  /** Every argument in C order, and the stream that was asked for. */
  read(args: readonly unknown[]): [given: unknown[], stream: unknown] {
    const [inputs, { out, stream }] = this.#split(args);
    return [this.#arrange(inputs, out), stream];
  }

  /** The options may follow directly where later inputs are left out. */
  #split(args: readonly unknown[]): [inputs: readonly unknown[], options: CallOptions] {
    if (args.length > this.#arity + 1) throw this.#misuse(`${args.length} arguments are too many`);
    if (args.length === 0 || (args.length === 1 && this.inputs.length > MOST_POSITIONAL)) return [args, {}];
    const last = args[args.length - 1];
    if (!isRecord(last)) {
      if (args.length <= this.#arity || last === undefined) return [args, {}];
      throw this.#misuse(`the last argument is ${quote(last)}`);
    }
    for (const key in last) if (key !== 'out' && key !== 'stream') throw this.#misuse(`"${key}" is not an option`);
    return [args.slice(0, -1), last];
  }

  /** Applies the defaults. An output that is still to be allocated is `undefined`. */
  #arrange(args: readonly unknown[], out: unknown): unknown[] {
    const { inputs, outputs } = this;
    const given = inputs.length > MOST_POSITIONAL ? this.#byName(args[0]) : args;
    const values = new Array<unknown>(this.slots.length);
    inputs.forEach((slot, position) =>
      place(slot, given[position] === undefined ? slot.fallback : given[position], values),
    );
    if (out === undefined) return values;
    if (outputs.length === 1 && (outputs[0].kind !== 'tensor' || !Array.isArray(out))) place(outputs[0], out, values);
    else this.#placeOutputs(out, values);
    return values;
  }

  #byName(record: unknown): unknown[] {
    if (!isRecord(record)) throw this.#misuse('this op takes its inputs by name');
    checkOptions(this.symbol, record, this.#names);
    return this.#names.map((name) => record[name]);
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
    return stream === undefined ? currentQueue(firstTensor(values)?.deviceIndex) : queueOf(this.symbol, stream);
  }

  result(values: readonly unknown[]): unknown {
    const { results } = this;
    if (results.length === 1) return values[results[0].index];
    return results.length === 0 ? undefined : results.map((slot) => values[slot.index]);
  }
}

function place(slot: Slot, value: unknown, values: unknown[]): void {
  if (value === null && !slot.optional) throw nullArgument(slot);
  values[slot.index] = value;
}
