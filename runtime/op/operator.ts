// One op on one backend: from a caller's arguments to work on a stream. Every op takes these steps.
import { isDeepStrictEqual } from 'node:util';
import type { Backend } from '../backend/backend.js';
import { findShim, type Shim, type ShimSource } from '../backend/shims.js';
import { checksFirst } from '../config.js';
import type { Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { ruleValue, ruleValues } from './arguments.js';
import { resolveOp, type ResolvedOp } from './facts.js';
import { asSent, failsGuard, inferOutput, judge, type InferredOutput } from './judge.js';
import { Launch } from './launch.js';
import { link, notLinked, unavailable, type Link } from './link.js';
import { remember, type MemoNode } from './memo.js';
import { lookAt } from './named.js';
import { tensorsIn } from './operands.js';
import { allocateOutput, checkRoom } from './outputs.js';
import { explained, refused, unsupported } from './refusals.js';
import { Signature } from './signature.js';
import { Slot } from './slot.js';
import type { OpSpec, Refusal, RuleValue, TensorInfo } from './spec.js';

export class Operator {
  readonly signature: Signature;
  readonly facts: ResolvedOp;
  /** The first input tensor, whose format the outputs follow. */
  readonly #model: Slot | undefined;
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
    this.#model = slots.find((slot) => slot.kind === 'tensor' && !slot.isOutput);
  }

  get isSupported(): boolean {
    return this.facts.supported && typeof this.#findLink() !== 'string';
  }

  /** @param node Where to remember the call, so that it can be repeated. */
  call(args: readonly unknown[], node?: MemoNode): unknown {
    const [given, stream] = this.signature.read(args);
    return this.run(given, this.signature.queueFor(given, stream), node);
  }

  /** Takes every argument in C order, with `undefined` for an output that is to be allocated. */
  run(given: readonly unknown[], queue: Queue, node?: MemoNode): unknown {
    const values = this.complete(given, queue);
    let launch: Launch | undefined;
    try {
      launch = this.launchOf(given, values, queue);
      const results = launch.run(queue);
      const plain = node && launch.asPlainCall;
      if (plain) remember(node, plain, this.#allocated(given, values), checksFirst(this.backend.name));
      return this.signature.result(results);
    } catch (thrown) {
      throw this.abandon(thrown, given, values);
    } finally {
      launch?.dispose();
    }
  }

  launchOf(given: readonly unknown[], values: readonly unknown[], queue: Queue): Launch {
    const { facts, signature } = this;
    return new Launch({ facts, slots: signature.slots, link: this.linkFor(values), given, values }, queue);
  }

  /** Runs the rules that are due, and gives the arguments with every output in place. */
  complete(given: readonly unknown[], queue: Queue): unknown[] {
    const seen = ruleValues(this.signature.slots, given);
    const values = given.slice();
    const sent = asSent(this.facts, seen);
    for (const index of this.facts.replaced) if (sent[index] !== seen[index]) values[index] = seen[index] = sent[index];
    const judged = checksFirst(this.backend.name) ? this.#judge(seen) : undefined;
    try {
      for (const slot of this.signature.outputs) this.#completeOutput(slot, values, seen, judged, queue);
    } catch (thrown) {
      this.#release(given, values);
      // A rule says more than a failed inference.
      const refusal = thrown instanceof CannError ? undefined : this.#refusal(given);
      throw refusal ? refused(this.symbol, refusal) : thrown;
    }
    // An earlier rule may accept a call that fails a guard, where the library returns before it would crash.
    const refusal = !judged && failsGuard(this.facts, seen) && this.#refusal(given);
    if (!refusal) return values;
    this.#release(given, values);
    throw refused(this.symbol, refusal);
  }

  /** Throws where the rules refuse the call, and gives the outputs that they infer. */
  #judge(seen: readonly RuleValue[]): readonly InferredOutput[] {
    if (!this.facts.supported) throw unsupported(this.facts);
    const { refusal, outputs } = judge(this.facts, seen);
    if (refusal) throw refused(this.symbol, refusal);
    return outputs;
  }

  #refusal(given: readonly unknown[]): Refusal | undefined {
    return judge(this.facts, asSent(this.facts, ruleValues(this.signature.slots, given))).refusal;
  }

  /** Allocates an output that is not given, or sees that a given one has room. */
  #completeOutput(
    slot: Slot,
    values: unknown[],
    seen: RuleValue[],
    judged: readonly InferredOutput[] | undefined,
    queue: Queue,
  ): void {
    const { facts } = this;
    const { index, param } = slot;
    if (values[index] === undefined) {
      lookAt(seen, facts.context);
      const inferred = this.#lacks(slot) ? null : judged ? judged[index] : param.infer?.(facts.named);
      const model = this.#model && ((seen[this.#model.index] ?? undefined) as TensorInfo | undefined);
      allocateOutput(slot, inferred, model, queue, values);
      seen[index] = ruleValue(slot, values[index]);
    } else if (slot.needsRoom && values[index] !== null) {
      const inferred = inferOutput(facts, param, seen);
      if (typeof inferred !== 'string') checkRoom(slot, values[index], inferred);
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

  #allocated(given: readonly unknown[], values: readonly unknown[]): unknown[] {
    return this.signature.slots.map(({ index }) => (given[index] === undefined ? values[index] : undefined));
  }

  #release(given: readonly unknown[], values: readonly unknown[]): void {
    for (const tensor of this.#allocated(given, values).flatMap(tensorsIn)) tensor.dispose();
  }

  /** Releases what a failed call allocated, and gives the clearest error for it. */
  abandon(thrown: unknown, given: readonly unknown[], values: readonly unknown[]): unknown {
    this.#release(given, values);
    return explained(thrown, this.facts, () => this.#refusal(given));
  }
}
