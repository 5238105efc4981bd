// A single-phase helper: a plain C function that runs on the host and answers through pointers.
import { backend, type Backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import { currentQueue } from '../device/in-use.js';
import { failedCall } from '../errors.js';
import { asInteger, asList, mapList, nullArgument } from '../op/arguments.js';
import { encodeArgument } from '../op/encode.js';
import { notFound, notLinked } from '../op/link.js';
import { singlePhase } from '../op/single-phase.js';
import { Slot } from '../op/slot.js';
import { wire } from '../op/wire.js';
import { product, showShape } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { isArrayKind, visibleParams } from './params.js';
import type { HelperParamSpec, HelperSpec } from './spec.js';
import { arrayAt, arrayBytes, enumCode, integerIn } from './values.js';

type Arguments = Map<string, unknown>;

class Helper {
  readonly #found = new WeakMap<Backend, number | undefined>();

  constructor(
    readonly symbol: string,
    readonly spec: HelperSpec,
  ) {}

  /** The addon's number for the function, where a library has it. */
  find(): number | undefined {
    const current = backend();
    if (!this.#found.has(current)) {
      this.#found.set(
        current,
        current.opLibraries.search((library) => native.findHelper(this.symbol, library)),
      );
    }
    return this.#found.get(current);
  }

  isSupported(): boolean {
    return this.find() !== undefined;
  }

  call(args: readonly unknown[]): unknown {
    const { symbol, spec } = this;
    const given = this.#byName(args);
    const id = this.find();
    if (id === undefined) throw notLinked(symbol, notFound(symbol, backend()), backend());
    const cells = new BigUint64Array(spec.params.length);
    const pointers = spec.params.map((param, index) =>
      param.direction === 'out' ? new Uint8Array(cells.buffer, 8 * index, 8) : this.#hostArray(param, given),
    );
    const queue = currentQueue(args.find((value) => value instanceof Tensor)?.deviceIndex);
    wire.begin(id, queue);
    for (const [index, param] of spec.params.entries()) {
      const slot = this.#slot(param);
      const value = pointers[index] ? null : given.get(param.name);
      encodeArgument(slot, param.as && param.direction !== 'out' ? enumCode(slot, param.as, value) : value);
    }
    const [status, detail] = native.callHelper(pointers);
    if (spec.returns) return status;
    // After a failure the outputs mean nothing, and the library has released what it allocated.
    if (status !== 0) throw failedCall(symbol, status, detail);
    return this.#results(cells);
  }

  #slot({ name, kind }: HelperParamSpec): Slot {
    return new Slot(this.symbol, { name, kind: isArrayKind(kind) ? 'ints' : kind }, -1);
  }

  #param(name: string): HelperParamSpec {
    return this.spec.params.find((param) => param.name === name) as HelperParamSpec;
  }

  /** The caller's arguments, and the length of each array among them. */
  #byName(args: readonly unknown[]): Arguments {
    const inputs = visibleParams(this.spec.params, 'in');
    if (args.length > inputs.length) {
      const names = inputs.map(({ name }) => name).join(', ');
      throw new TypeError(`${this.symbol}: ${args.length} arguments are too many. The arguments are (${names}).`);
    }
    const given: Arguments = new Map();
    for (const [index, param] of inputs.entries()) {
      const value = args[index] ?? null;
      if (value === null && !param.optional) throw nullArgument(this.#slot(param));
      given.set(param.name, value);
      if (param.length) given.set(param.length, value === null ? 0 : asList(this.#slot(param), value).length);
    }
    return given;
  }

  #hostArray(param: HelperParamSpec, given: Arguments): Uint8Array | undefined {
    const value = given.get(param.name);
    if (!isArrayKind(param.kind) || value === null) return undefined;
    const slot = this.#slot(param);
    if (param.shape) {
      // The library reads as many elements as the shape says.
      const shape = mapList(this.#slot(this.#param(param.shape)), given.get(param.shape), asInteger).map(Number);
      const { length } = asList(slot, value);
      if (length !== product(shape) || shape.some((size) => size < 0)) {
        throw new RangeError(`${slot.label()} has ${length} elements, but ${param.shape} is ${showShape(shape)}`);
      }
    }
    return arrayBytes(slot, param.kind, value);
  }

  #results(cells: BigUint64Array): unknown {
    const { params } = this.spec;
    const read = (param: HelperParamSpec): unknown => {
      const cell = cells[params.indexOf(param)];
      if (!isArrayKind(param.kind)) return integerIn(this.symbol, param, cell);
      const sizes = read(this.#param(param.length ?? param.shape ?? '')) as number | number[];
      return arrayAt(param.kind, cell, product([sizes].flat()));
    };
    try {
      const results = visibleParams(params, 'out').map(read);
      return results.length > 1 ? results : results[0];
    } finally {
      for (const [index, { freeWith }] of params.entries()) {
        if (freeWith) native.freeHost(cells[index], freeWith === 'delete[]');
      }
    }
  }
}

/** Makes a helper's wrapper. Nothing is opened until its first call. */
export function bindHelper<F>(symbol: string, spec: HelperSpec): F {
  const helper = new Helper(symbol, spec);
  const wrapper = (...args: unknown[]): unknown => helper.call(args);
  singlePhase.set(wrapper, helper);
  return wrapper as F;
}
