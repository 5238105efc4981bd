// One op on one backend: from a caller's arguments to work on a stream.
import { isDeepStrictEqual } from 'node:util';
import type { Backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import { findShim, type Shim, type ShimSource } from '../backend/shims.js';
import { settings, type Settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { growWorkspace } from '../memory/allocator.js';
import { NOT_SIMULATED } from '../statuses.js';
import type { Layout } from '../tensor/layout.js';
import type { Tensor } from '../tensor/tensor.js';
import { ruleValue } from './arguments.js';
import { encodeArgument } from './encode.js';
import { resolveOp, type ResolvedOp } from './facts.js';
import { inferOutput, judge, type InferredOutput } from './judge.js';
import { link, notLinked, unavailable, type Link } from './link.js';
import { allocateOutput, checkRoom, tensorsIn, withTrueShape } from './outputs.js';
import { applyLayouts, restatedLayouts, type Restated } from './restate.js';
import { Signature } from './signature.js';
import { Slot } from './slot.js';
import type { OpSpec, Refusal, RuleContext, RuleValue, TensorInfo } from './spec.js';
import { wire } from './wire.js';

/** Runs phase 2 of a native plan, first growing the stream's workspace if need be. */
export function runPlan(plan: number, queue: Queue): void {
  for (;;) {
    const { id, offset, size } = queue.workspace;
    if (native.runPlan(plan, queue.id, id, offset, size)) return;
    growWorkspace(queue, native.workspaceSize(plan));
  }
}

export class Operator {
  readonly signature: Signature;
  readonly hasDynamicOutputs: boolean;
  /** The first input tensor, whose format the outputs follow. */
  readonly model: Slot | undefined;
  readonly defaultChecks: Settings['checks'];
  readonly #facts: ResolvedOp;
  readonly #shim: Shim | undefined;
  readonly #needsRoom: boolean;
  readonly #restates: boolean;
  #link: Link | string | undefined = undefined;

  constructor(
    readonly symbol: string,
    spec: OpSpec,
    shims: ShimSource | undefined,
    readonly backend: Backend,
  ) {
    this.#facts = resolveOp(symbol, spec, backend.product, backend.release);
    this.#shim = findShim(symbol, backend.release, shims);
    const declared = (name: string): Slot['kind'] | undefined =>
      this.#shim?.params.find((param) => param.name === name)?.kind;
    const slots = this.#facts.params.map((param, index) => new Slot(symbol, param, index, declared(param.name)));
    this.signature = new Signature(symbol, slots);
    this.hasDynamicOutputs = slots.some((slot) => slot.isDynamic);
    this.defaultChecks = backend.name === 'simulator' ? 'always' : 'on-error';
    this.#needsRoom = slots.some((slot) => slot.needsRoom);
    this.#restates = slots.some((slot) => slot.param.storedAs);
    this.model = slots.find((slot) => slot.kind === 'tensor' && !slot.isOutput);
  }

  get isSupported(): boolean {
    return this.#facts.supported && typeof this.#findLink() !== 'string';
  }

  get context(): RuleContext {
    return this.#facts.context;
  }

  /** The link, where a call needs nothing but its outputs and the two phases. */
  get plainLink(): Link | undefined {
    const found = this.#findLink();
    if (typeof found === 'string' || this.hasDynamicOutputs || this.#restates) return undefined;
    return found.lacking.length === 0 && found.slots.every(({ index }) => index >= 0) ? found : undefined;
  }

  /** specialize.ts takes the same steps. */
  call(args: unknown[]): unknown {
    const { signature } = this;
    const options = signature.takeOptions(args);
    const given = signature.arrange(args, options?.out);
    const queue = signature.queueFor(given, options?.stream);
    const values = this.complete(given, queue);
    try {
      this.encode(values, queue);
      const plan = this.#restates ? native.prepare(false) : native.call();
      if (plan !== undefined) this.finish(plan, values, queue);
      this.launched(queue);
      return signature.result(this.hasDynamicOutputs ? this.withTrueShapes(given, values) : values);
    } catch (thrown) {
      // A phase 2 that fails may have queued some of its kernels.
      queue.note();
      throw this.abandon(thrown, given, values);
    }
  }

  /** Runs a call that the addon has left as a plan. */
  finish(plan: number, values: readonly unknown[], queue: Queue): void {
    const restated = this.restatedBy(plan, values);
    try {
      runPlan(plan, queue);
      applyLayouts(restated);
    } finally {
      native.destroyPlan(plan);
    }
  }

  /** The layouts that a new plan will leave. Destroys a plan that must not run. */
  restatedBy(plan: number, values: readonly unknown[]): Restated {
    try {
      return this.#restates ? restatedLayouts(plan, (this.#link as Link).slots, values) : [];
    } catch (thrown) {
      native.destroyPlan(plan);
      throw thrown;
    }
  }

  /** Runs the rules that are due, and gives the arguments with every output in place. */
  complete(given: unknown[], queue: Queue): unknown[] {
    const checksFirst = (settings.checks ?? this.defaultChecks) === 'always';
    const { outputs } = this.signature;
    let isComplete = !checksFirst && !this.#needsRoom;
    for (let position = 0; position < outputs.length; position++)
      isComplete &&= given[outputs[position].index] !== undefined;
    return isComplete ? given : this.#withOutputs(given, queue, checksFirst);
  }

  #withOutputs(given: unknown[], queue: Queue, checksFirst: boolean): unknown[] {
    const facts = this.#facts;
    const { outputs } = this.signature;
    const seen = this.#ruleValues(given);
    const judged = checksFirst ? this.#judgeFirst(seen) : undefined;
    const model = this.model && ((seen[this.model.index] ?? undefined) as TensorInfo | undefined);
    const values = given.slice();
    try {
      for (let position = 0; position < outputs.length; position++) {
        const slot = outputs[position];
        const { index } = slot;
        if (given[index] === undefined) {
          const inferred = judged ? judged[index] : slot.param.infer?.apply(facts.context, seen as never[]);
          allocateOutput(slot, this.#lacks(slot) ? null : inferred, model, queue, values);
          if (position + 1 < outputs.length) seen[index] = ruleValue(slot, values[index]);
        } else if (slot.needsRoom) {
          const inferred = inferOutput(facts, facts.params[index], seen);
          if (typeof inferred !== 'string') checkRoom(slot, given[index], inferred);
        }
      }
      return values;
    } catch (thrown) {
      throw this.withoutOutputs(thrown, given, values);
    }
  }

  /** Releases the outputs allocated before one that could not be, and gives the clearest error for it. */
  withoutOutputs(thrown: unknown, given: readonly unknown[], values: readonly unknown[]): unknown {
    this.#release(given, values);
    const refusal = thrown instanceof CannError ? undefined : this.#refusal(given);
    return refusal ? this.#refused(refusal) : thrown;
  }

  /** Throws where the rules refuse the call. */
  check(given: readonly unknown[]): void {
    this.#judgeFirst(this.#ruleValues(given));
  }

  #ruleValues(values: readonly unknown[]): RuleValue[] {
    const { slots } = this.signature;
    const seen = new Array<RuleValue>(slots.length);
    for (let index = 0; index < slots.length; index++) seen[index] = ruleValue(slots[index], values[index]);
    return seen;
  }

  #judgeFirst(seen: readonly RuleValue[]): InferredOutput[] {
    if (!this.#facts.supported) throw this.#unsupported();
    const { refusal, outputs } = judge(this.#facts, seen);
    if (refusal) throw this.#refused(refusal);
    return outputs;
  }

  #refusal(given: readonly unknown[]): Refusal | undefined {
    return judge(this.#facts, this.#ruleValues(given)).refusal;
  }

  #refused({ message, status, param }: Refusal, failure?: CannError): CannError {
    return new CannError(message, {
      op: this.symbol,
      status: failure?.status ?? status,
      param,
      detail: failure?.detail,
    });
  }

  #unsupported(): CannError {
    const { context, products = [] } = this.#facts;
    return unavailable(
      this.symbol,
      `${context.product} does not have this op (it runs on: ${products.join(', ') || 'none'})`,
    );
  }

  #findLink(): Link | string {
    return (this.#link ??= link(this.symbol, this.signature.slots, this.#shim, this.backend));
  }

  #lacks(slot: Slot): boolean {
    return slot.optional && this.#shim?.params.every(({ name }) => name !== slot.name) === true;
  }

  /** Writes the call to the wire. */
  encode(values: readonly unknown[], queue: Queue): void {
    const found = this.#findLink();
    if (typeof found === 'string') throw notLinked(this.symbol, found, this.backend, this.#shim);
    const { id, slots, lacking } = found;
    if (lacking.length > 0) this.#checkLacking(lacking, values);
    wire.begin(id, queue);
    for (let position = 0; position < slots.length; position++) {
      const slot = slots[position];
      encodeArgument(slot, slot.index < 0 ? slot.fallback : values[slot.index], queue);
    }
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

  launched(queue: Queue): void {
    queue.note(this.symbol);
    if (settings.blocking) queue.waitSync();
  }

  /** `largest` has the layouts that the outputs had when phase 1 ran. */
  withTrueShapes(
    given: readonly unknown[],
    values: readonly unknown[],
    largest?: ReadonlyMap<Tensor, Layout>,
  ): unknown[] {
    const shapes = native.dynamicShapes();
    const results = [...values];
    for (const slot of (this.#link as Link).slots.filter(({ isDynamic }) => isDynamic)) {
      const { index } = slot;
      const tensors = tensorsIn(values[index]).map((tensor) =>
        withTrueShape(
          slot,
          tensor,
          largest?.get(tensor) ?? tensor.layout,
          shapes.shift() ?? [],
          given[index] === undefined,
        ),
      );
      if (values[index]) results[index] = slot.kind === 'tensor' ? tensors[0] : tensors;
    }
    return results;
  }

  /** The outputs that were allocated for a call. */
  allocated(given: readonly unknown[], values: readonly unknown[]): Tensor[] {
    return this.signature.outputs.flatMap(({ index }) => (given[index] === undefined ? tensorsIn(values[index]) : []));
  }

  #release(given: readonly unknown[], values: readonly unknown[]): void {
    for (const tensor of this.allocated(given, values)) tensor.dispose();
  }

  /** Releases what a failed call allocated, and gives the clearest error for it. */
  abandon(thrown: unknown, given: readonly unknown[], values: readonly unknown[]): unknown {
    this.#release(given, values);
    if (!(thrown instanceof CannError)) return thrown;
    const { status, detail, op, code } = thrown;
    const isPhase1 = op === `${this.symbol}GetWorkspaceSize`;
    if (!isPhase1 && code !== 'ERR_OP_UNAVAILABLE') return thrown;
    if (!this.#facts.supported) return this.#unsupported();
    const refusal = this.#refusal(given);
    if (refusal) return this.#refused(refusal, status === NOT_SIMULATED ? undefined : thrown);
    if (!isPhase1) return thrown;
    const fields = { op: this.symbol, status, detail };
    if (status !== NOT_SIMULATED) return new CannError(`the library refused the call with ${code}`, fields);
    return new CannError('the simulator does not compute this call', { ...fields, code: 'ERR_OP_UNAVAILABLE' });
  }
}
