import type { Stream } from '../device/stream.js';
import { CannError, checkOptions } from '../errors.js';
import { addToScope, keepFromScopes } from '../memory/scope.js';
import { showShape } from '../tensor/layout.js';
import type { Tensor } from '../tensor/tensor.js';
import { withData } from './binding.js';
import { checkList, queueFor, type CheckedCall } from './call.js';
import { submitSync } from './execution.js';
import { HostTensor } from './host-tensor.js';
import { inferSync } from './inference.js';
import { explaining, singleOps, VERBS } from './library.js';
import { describe, formatOf, INVALID_PARAM, isDynamic, type Input, type Operand } from './operands.js';

/** What must be passed in one place: a constant, or else a device tensor or null that `show` gives this text for. */
type Slot = HostTensor | string;

const COUNT_MISMATCH = { input: 100021, output: 100022 };

const abandoned = new FinalizationRegistry<number>((id) => singleOps().aclopDestroyHandle(id));

function show(operand: Operand): string {
  if (operand === null) return 'null';
  const place = operand instanceof HostTensor ? ' in host memory' : '';
  return `${operand.dtype}${showShape(operand.shape ?? [])} ${formatOf(operand)}${place}`;
}

export function refuseDynamic(type: string): never {
  const reason = 'a handle needs fixed shapes, and one here is dynamic or depends on the data; use aclop.execute';
  throw new CannError(reason, { op: type, status: INVALID_PARAM });
}

/** An op matched with its model once, to be run many times on tensors of the same dtypes and shapes. */
export class Handle {
  readonly #type: string;
  readonly #slots: Readonly<Record<'input' | 'output', readonly Slot[]>>;
  readonly #stream: Stream | undefined;
  #id: number | undefined;

  /** @internal */
  constructor(call: CheckedCall, stream: Stream | undefined) {
    const { type, inputs, attributes, queue } = call;
    if (inputs.some(isDynamic)) refuseDynamic(type);
    const outputs = typeof call.outputs === 'number' ? inferSync(call) : call.outputs;
    if (outputs.some(isDynamic)) refuseDynamic(type);
    const request = { type, attributes, inputs: inputs.map(describe), outputs: outputs.map(describe) };
    this.#id = explaining(type, () => singleOps().aclopCreateHandle(request, queue.id));
    this.#type = type;
    this.#slots = {
      input: inputs.map((input) => (input instanceof HostTensor ? input : show(input))),
      output: outputs.map(show),
    };
    this.#stream = stream;
    abandoned.register(this, this.#id, this);
    addToScope(this);
  }

  get disposed(): boolean {
    return this.#id === undefined;
  }

  /** CANN sees only bare buffers here, so it could not notice a tensor of the wrong kind. */
  #match(side: 'input' | 'output', list: unknown): Input[] {
    const given = checkList(this.#type, side, list, () => true) as Input[];
    const slots = this.#slots[side];
    const refuse = (reason: string): never => {
      throw new CannError(reason, { op: this.#type, status: COUNT_MISMATCH[side] });
    };
    if (given.length !== slots.length) refuse(`the handle takes ${slots.length} ${side}s, not ${given.length}`);
    return slots.map((slot, index) => {
      const value = given[index];
      if (typeof slot === 'string') {
        return show(value) === slot
          ? value
          : refuse(`${side}s[${index}] is ${show(value)}, but the handle was made for ${slot}`);
      }
      const isSame =
        value instanceof HostTensor && show(value) === show(slot) && Buffer.compare(value.bytes, slot.bytes) === 0;
      return value === null || isSame
        ? slot
        : refuse(`${side}s[${index}] is a constant of the handle; pass the same one, or null`);
    });
  }

  /** Queues the op, and returns `outputs`. A constant's place takes that constant or `null`. */
  exec<Outputs extends readonly Tensor[]>(
    inputs: readonly Input[],
    outputs: Outputs,
    options: { readonly stream?: Stream } = {},
  ): Outputs {
    const type = this.#type;
    const id = this.#id;
    if (id === undefined) throw new Error(`${type}: the handle has been disposed`);
    checkOptions(type, options, ['stream']);
    const [read, written] = [this.#match('input', inputs), this.#match('output', outputs) as Tensor[]];
    const queue = queueFor(type, [...read, ...written], options.stream ?? this.#stream);
    explaining(type, () =>
      withData(type, read, written, queue, (data) =>
        submitSync(VERBS.execWithHandle, { type, attributes: [], ...data }, queue, id),
      ),
    );
    return outputs;
  }

  /** Exempts the handle from every `scope`. */
  keep(): this {
    keepFromScopes(this);
    return this;
  }

  /** Work that is already queued is unaffected. */
  dispose(): void {
    if (this.#id === undefined) return;
    abandoned.unregister(this);
    singleOps().aclopDestroyHandle(this.#id);
    this.#id = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
