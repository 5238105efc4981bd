// One op on one backend: from a caller's arguments to work on a stream. Every op takes these steps.
import { isDeepStrictEqual } from 'node:util';
import type { Backend } from '../backend/backend.js';
import { findShim, type Shim, type ShimSource } from '../backend/shims.js';
import { settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { LazyArguments, ruleValue, ruleValues } from './arguments.js';
import { resolveOp, type ResolvedOp } from './facts.js';
import { failsGuard, inferOutput, judge, type InferredOutput } from './judge.js';
import { launchDirectly } from './launch.js';
import { link, notLinked, unavailable, type Link } from './link.js';
import { lookAt } from './named.js';
import { tensorsIn } from './operands.js';
import { allocateOutput, checkRoom } from './outputs.js';
import { explained, refused, unsupported } from './refusals.js';
import { Signature } from './signature.js';
import { Slot } from './slot.js';
import type { OpSpec, Refusal, TensorInfo } from './spec.js';
import { Stepwise } from './stepwise.js';

export class Operator {
  readonly signature: Signature;
  readonly facts: ResolvedOp;
  /** The first input tensor, whose format the outputs follow. */
  readonly #model: Slot | undefined;
  readonly #checksByDefault: boolean;
  readonly #shim: Shim | undefined;
  #link: Link | string | undefined = undefined;

  constructor(
    readonly symbol: string,
    spec: OpSpec,
    shims: ShimSource | undefined,
    readonly backend: Backend,
  ) {
    this.facts = resolveOp(symbol, spec, backend.product, backend.release);
    this.#shim = findShim(symbol, backend.release, shims);
    const declared = (name: string): Slot['kind'] | undefined =>
      this.#shim?.params.find((param) => param.name === name)?.kind;
    const slots = this.facts.params.map(
      (param, index) => new Slot(symbol, param, index, declared(param.name), shims !== undefined),
    );
    this.signature = new Signature(symbol, slots);
    this.#checksByDefault = backend.name === 'simulator';
    this.#model = slots.find((slot) => slot.kind === 'tensor' && !slot.isOutput);
  }

  get isSupported(): boolean {
    return this.facts.supported && typeof this.#findLink() !== 'string';
  }

  call(args: unknown[]): unknown {
    const { signature } = this;
    const options = signature.takeOptions(args);
    const given = signature.arrange(args, options?.out);
    return this.run(given, signature.queueFor(given, options?.stream));
  }

  /** Takes every argument in C order, with `undefined` for an output that is to be allocated. */
  run(given: unknown[], queue: Queue): unknown {
    const values = this.complete(given, queue);
    try {
      const isQueued = launchDirectly(this.symbol, this.linkFor(values), values, queue);
      return this.signature.result(isQueued ? values : this.#runStepwise(given, values, queue));
    } catch (thrown) {
      throw this.abandon(thrown, given, values);
    }
  }

  stepwise(given: readonly unknown[], values: readonly unknown[], queue: Queue): Stepwise {
    const { facts, signature } = this;
    return new Stepwise({ facts, slots: signature.slots, link: this.linkFor(values), given, values }, queue);
  }

  #runStepwise(given: readonly unknown[], values: readonly unknown[], queue: Queue): readonly unknown[] {
    const steps = this.stepwise(given, values, queue);
    try {
      return steps.run(queue);
    } finally {
      steps.dispose();
    }
  }

  /** Runs the rules that are due, and gives the arguments with every output in place. */
  complete(given: unknown[], queue: Queue): unknown[] {
    const { checks } = settings;
    if (checks === undefined ? this.#checksByDefault : checks === 'always') {
      return this.#withOutputs(given, queue, this.#judge(given));
    }
    const values = this.#withOutputs(given, queue, undefined);
    if (this.facts.guards !== undefined) this.#guard(given, values);
    return values;
  }

  /** Throws where the rules refuse the call, and gives the outputs that they infer. */
  #judge(given: readonly unknown[]): readonly InferredOutput[] {
    const args = ruleValues(this.signature.slots, given);
    if (!this.facts.supported) throw unsupported(this.facts);
    const { refusal, outputs } = judge(this.facts, args);
    if (refusal) throw refused(this.symbol, refusal);
    return outputs;
  }

  #refusal(given: readonly unknown[]): Refusal | undefined {
    return judge(this.facts, ruleValues(this.signature.slots, given)).refusal;
  }

  /** An earlier rule may accept a call that fails a guard, where the library returns before it would crash. */
  #guard(given: readonly unknown[], values: readonly unknown[]): void {
    try {
      const refusal = failsGuard(this.facts, new LazyArguments(this.signature.slots, values)) && this.#refusal(given);
      if (refusal) throw refused(this.symbol, refusal);
    } catch (thrown) {
      this.#release(given, values);
      throw thrown;
    }
  }

  /** Allocates the outputs that are not given, and sees that the others have room. */
  #withOutputs(given: unknown[], queue: Queue, judged: readonly InferredOutput[] | undefined): unknown[] {
    const { outputs } = this.signature;
    let values = given;
    for (let position = 0; position < outputs.length; position++) {
      const slot = outputs[position];
      const value = given[slot.index];
      if (value === undefined) values = this.#withOutput(slot, given, values, queue, judged);
      else if (slot.needsRoom && value !== null) this.#checkRoom(slot, given, values);
    }
    return values;
  }

  #withOutput(
    slot: Slot,
    given: unknown[],
    sofar: unknown[],
    queue: Queue,
    judged: readonly InferredOutput[] | undefined,
  ): unknown[] {
    const values = sofar === given ? given.slice() : sofar;
    try {
      const model = this.#model && (ruleValue(this.#model, given[this.#model.index]) as TensorInfo | null);
      const inferred = this.#lacks(slot) ? null : judged ? judged[slot.index] : this.#infer(slot, given);
      allocateOutput(slot, inferred, model ?? undefined, queue, values);
      return values;
    } catch (thrown) {
      this.#release(given, values);
      // A rule says more than a failed inference.
      const refusal = thrown instanceof CannError ? undefined : this.#refusal(given);
      throw refusal ? refused(this.symbol, refusal) : thrown;
    }
  }

  #infer({ infer }: Slot, given: readonly unknown[]): InferredOutput {
    lookAt(new LazyArguments(this.signature.slots, given), this.facts.context);
    return infer?.(this.facts.named);
  }

  #checkRoom(slot: Slot, given: readonly unknown[], values: readonly unknown[]): void {
    try {
      const inferred = inferOutput(this.facts, slot, new LazyArguments(this.signature.slots, given));
      if (typeof inferred !== 'string') checkRoom(slot, given[slot.index], inferred);
    } catch (thrown) {
      this.#release(given, values);
      throw thrown;
    }
  }

  #findLink(): Link | string {
    return (this.#link ??= link(this.symbol, this.signature.slots, this.#shim, this.backend));
  }

  #lacks(slot: Slot): boolean {
    return slot.optional && this.#shim?.params.every(({ name }) => name !== slot.name) === true;
  }

  /** Throws where the installed release lacks the op, or a parameter that the call needs. */
  linkFor(values: readonly unknown[]): Link {
    const found = this.#findLink();
    if (typeof found === 'string') throw notLinked(this.symbol, found, this.backend, this.#shim);
    if (found.lacking.length > 0) this.#checkLacking(found.lacking, values);
    return found;
  }

  /** An argument that the installed release cannot be given must not be dropped in silence. */
  #checkLacking(lacking: readonly Slot[], values: readonly unknown[]): void {
    for (const slot of lacking) {
      const value = ruleValue(slot, values[slot.index]);
      // A caller has no way to leave out an input with no default.
      const isForced = !slot.optional && slot.fallback === null && !slot.isOutput;
      if (value === null || isForced || isDeepStrictEqual(value, ruleValue(slot, slot.fallback))) continue;
      throw unavailable(this.symbol, `CANN ${this.backend.release} has no parameter ${slot.name}; leave it out`);
    }
  }

  #release(given: readonly unknown[], values: readonly unknown[]): void {
    for (const { index } of this.signature.outputs) {
      if (given[index] === undefined) for (const tensor of tensorsIn(values[index])) tensor.dispose();
    }
  }

  /** Releases what a failed call allocated, and gives the clearest error for it. */
  abandon(thrown: unknown, given: readonly unknown[], values: readonly unknown[]): unknown {
    this.#release(given, values);
    return explained(thrown, this.facts, () => this.#refusal(given));
  }
}
