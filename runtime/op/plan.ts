import { currentQueue } from '../device/in-use.js';
import type { Queue } from '../device/queue.js';
import type { Stream } from '../device/stream.js';
import { addToScope, howDisposed, keepFromScopes } from '../memory/scope.js';
import { operatorOf } from './bind.js';
import { tensorsIn } from './operands.js';
import type { Signature } from './signature.js';
import type { Launch } from './launch.js';

const abandoned = new FinalizationRegistry<Launch>((launch) => launch.dispose());

/** A call whose phase 1 has run. Each `run` queues it again, on whatever its tensors then hold. */
export class Plan<Result = unknown> {
  /** The bytes of scratch memory that a run needs. The stream provides them. */
  readonly workspaceSize: number;
  /** The tensors that each run writes, in C order. */
  readonly outputs: Result extends readonly unknown[] ? Result : readonly [Result];
  readonly #signature: Signature;
  /** The stream that was asked for, or else the device whose default stream each run takes. */
  readonly #place: Stream | number;
  #launch: Launch | undefined;

  /** @internal */
  constructor(signature: Signature, launch: Launch, values: readonly unknown[], queue: Queue, stream?: Stream) {
    this.workspaceSize = launch.prepare(queue);
    this.outputs = signature.results.flatMap(({ index }) => values[index]) as unknown as this['outputs'];
    this.#signature = signature;
    this.#place = stream ?? queue.device;
    this.#launch = launch;
    abandoned.register(this, launch, this);
    addToScope(this);
  }

  get disposed(): boolean {
    return this.#launch === undefined;
  }

  /** Queues the op, and returns what calling it would. */
  run(): Result {
    const { symbol } = this.#signature;
    if (!this.#launch) throw new Error(`${symbol}: the plan ${howDisposed(this)}`);
    const queue = typeof this.#place === 'number' ? currentQueue(this.#place) : this.#place.queue;
    if (queue.closed) throw new Error(`${symbol}: the plan's stream has been disposed`);
    return this.#signature.result(this.#launch.run(queue)) as Result;
  }

  /** Exempts the plan and its outputs from every `scope`. */
  keep(): this {
    [this, ...tensorsIn(this.outputs)].forEach(keepFromScopes);
    return this;
  }

  /** Releases the executor. The outputs are tensors like any others, and stay until they are disposed. */
  dispose(): void {
    abandoned.unregister(this);
    this.#launch?.dispose();
    this.#launch = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/** Runs phase 1 of a call now, and leaves phase 2 to the plan. The arguments are those of the op. */
export function prepare<Args extends unknown[], Result>(op: (...args: Args) => Result, ...args: Args): Plan<Result> {
  const operator = operatorOf('prepare', op);
  const { signature } = operator;
  const [given, stream] = signature.read(args);
  const queue = signature.queueFor(given, stream);
  const values = operator.complete(given, queue);
  let launch: Launch | undefined;
  try {
    launch = operator.launchOf(given, values, queue);
    return new Plan(signature, launch, values, queue, stream as Stream | undefined);
  } catch (thrown) {
    launch?.dispose();
    throw operator.abandon(thrown, given, values);
  }
}
