// Turns generated facts into a callable op.
import { backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import type { ShimSource } from '../backend/shims.js';
import { CannError, quote } from '../errors.js';
import { helperOf } from '../helper/helper.js';
import { Operator } from './operator.js';
import { specialize } from './specialize.js';
import type { OpSpec } from './spec.js';

/** Any op of `ops`, or a custom one. */
export type AnyOp = (...args: never[]) => unknown;

const BINDING = Symbol('binding');

class Binding {
  #spec: OpSpec | undefined;
  #operator: Operator | undefined;
  /** The operator for which `call` was made. */
  #specialized: Operator | undefined;

  constructor(
    readonly symbol: string,
    readonly makeSpec: () => OpSpec,
    readonly shims: ShimSource | undefined,
  ) {}

  get spec(): OpSpec {
    return (this.#spec ??= this.makeSpec());
  }

  get operator(): Operator {
    const current = backend();
    if (this.#operator?.backend !== current) this.#operator = new Operator(this.symbol, this.spec, this.shims, current);
    return this.#operator;
  }

  /** The first call hides this behind a specialized one. The engine treats a property set just once as a constant. */
  call(...args: unknown[]): unknown {
    return this.#callInGeneral(args);
  }

  #callInGeneral(args: unknown[]): unknown {
    const { operator } = this;
    if (operator === this.#specialized) return operator.call(args);
    this.call = specialize(operator, (...unusual) => this.#callInGeneral(unusual));
    this.#specialized = operator;
    return this.call(...args);
  }
}

/**
 * Makes an op's wrapper. Nothing is read or opened until its first call.
 * @param shims The library of shims of a custom op; the addon has those of the built-in ones.
 */
export function bind<F>(symbol: string, spec: () => OpSpec, shims?: ShimSource): F {
  const binding = new Binding(symbol, spec, shims);
  const op = (...args: unknown[]): unknown => binding.call(...args);
  op[BINDING] = binding;
  return op as F;
}

function bindingOf(owner: string, op: unknown): Binding {
  const binding = typeof op === 'function' ? (op as { [BINDING]?: Binding })[BINDING] : undefined;
  const helper = helperOf(op as AnyOp);
  if (helper) throw new TypeError(`${owner}: ${helper.symbol} has a single phase; just call it`);
  if (!binding) throw new TypeError(`${owner}: expected an op, such as ops.add, not ${quote(op)}`);
  return binding;
}

/** @internal */
export function operatorOf(owner: string, op: unknown): Operator {
  return bindingOf(owner, op).operator;
}

/** @internal */
export function specOf(op: unknown): OpSpec {
  return bindingOf('specOf', op).spec;
}

/** Whether the op can run on this backend, product and release. */
export function supports(op: AnyOp): boolean {
  const helper = helperOf(op);
  return helper ? helper.find() !== undefined : operatorOf('supports', op).isSupported;
}

/** @internal Gives the library's own verdict on a call: phase 1's status, for every argument in C order. */
export function callUnchecked(op: unknown, args: readonly unknown[]): number {
  const operator = operatorOf('callUnchecked', op);
  operator.encode(args, operator.signature.queueFor(args, undefined));
  try {
    native.destroyPlan(native.prepare(false));
    return 0;
  } catch (thrown) {
    if (thrown instanceof CannError && thrown.status !== undefined) return thrown.status;
    throw thrown;
  }
}
