import { native } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import type { Block } from '../memory/block.js';
import { addToScope, howDisposed, keepFromScopes } from '../memory/scope.js';
import type { Layout } from '../tensor/layout.js';
import type { Tensor } from '../tensor/tensor.js';
import { operatorOf } from './bind.js';
import { useBlock } from './encode.js';
import { runPlan, type Operator } from './operator.js';
import { tensorsIn } from './outputs.js';
import { applyLayouts, type Restated } from './restate.js';
import type { Slot } from './slot.js';
import { wire } from './wire.js';

/** A native plan, and the memory whose addresses it has taken. */
interface Hold {
  readonly id: number;
  readonly uses: readonly { readonly slot: Slot; readonly block: Block }[];
}

function letGo({ id, uses }: Hold): void {
  native.destroyPlan(id);
  for (const { block } of uses) block.release();
}

const abandoned = new FinalizationRegistry(letGo);

/** A call whose phase 1 has run. Each `run` queues it again, on whatever its tensors then hold. */
export class Plan<Result = unknown> {
  /** The bytes of scratch memory that a run needs. The stream provides them. */
  readonly workspaceSize: number;
  /** The tensors that each run writes, in C order. */
  readonly outputs: Result extends readonly unknown[] ? Result : readonly [Result];
  readonly #operator: Operator;
  readonly #queue: Queue;
  readonly #given: readonly unknown[];
  readonly #values: readonly unknown[];
  readonly #layouts: ReadonlyMap<Tensor, Layout>;
  readonly #restated: Restated;
  #hold: Hold | undefined;

  /** @internal */
  constructor(operator: Operator, given: unknown[], values: unknown[], queue: Queue) {
    const { slots, results } = operator.signature;
    wire.forget();
    operator.encode(values, queue);
    const id = native.prepare(true);
    this.#restated = operator.restatedBy(id, values);
    const uses = slots.flatMap((slot) =>
      tensorsIn(values[slot.index]).map(({ block }) => ({ slot, block: block as Block })),
    );
    for (const { block } of uses) block.holders++;
    this.workspaceSize = native.workspaceSize(id);
    this.outputs = results.flatMap(({ index }) => values[index]) as unknown as this['outputs'];
    this.#operator = operator;
    this.#queue = queue;
    this.#given = given;
    this.#values = values;
    this.#layouts = new Map(tensorsIn(this.outputs).map((tensor) => [tensor, tensor.layout]));
    this.#hold = { id, uses };
    abandoned.register(this, this.#hold, this);
    addToScope(this);
  }

  get disposed(): boolean {
    return this.#hold === undefined;
  }

  /** Queues the op, and returns what calling it would. */
  run(): Result {
    const operator = this.#operator;
    const queue = this.#queue;
    if (!this.#hold) throw new Error(`${operator.symbol}: the plan ${howDisposed(this)}`);
    if (queue.closed) throw new Error(`${operator.symbol}: the plan's stream has been disposed`);
    for (const { slot, block } of this.#hold.uses) useBlock(slot, block, queue);
    try {
      runPlan(this.#hold.id, queue);
    } catch (thrown) {
      // A phase 2 that fails may have queued some of its kernels.
      queue.note();
      throw thrown;
    }
    applyLayouts(this.#restated);
    operator.launched(queue);
    const values = operator.hasDynamicOutputs
      ? operator.withTrueShapes(this.#given, this.#values, this.#layouts)
      : this.#values;
    return operator.signature.result(values) as Result;
  }

  /** Exempts the plan and its outputs from every `scope`. */
  keep(): this {
    [this, ...tensorsIn(this.outputs)].forEach(keepFromScopes);
    return this;
  }

  /** Releases the executor. The outputs are tensors like any others, and stay until they are disposed. */
  dispose(): void {
    if (!this.#hold) return;
    abandoned.unregister(this);
    letGo(this.#hold);
    this.#hold = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/** Runs phase 1 of a call now, and leaves phase 2 to the plan. The arguments are those of the op. */
export function prepare<Args extends unknown[], Result>(op: (...args: Args) => Result, ...args: Args): Plan<Result> {
  const operator = operatorOf('prepare', op);
  const { signature } = operator;
  const options = signature.takeOptions(args);
  const given = signature.arrange(args, options?.out);
  const queue = signature.queueFor(given, options?.stream);
  const values = operator.complete(given, queue);
  try {
    return new Plan(operator, given, values, queue);
  } catch (thrown) {
    throw operator.abandon(thrown, given, values);
  }
}
