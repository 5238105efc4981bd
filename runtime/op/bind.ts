// Turns generated facts into a callable op.
import { backend } from '../backend/backend.js';
import { Executor, native } from '../backend/native.js';
import type { ShimSource } from '../backend/shims.js';
import { CannError, quote } from '../errors.js';
import { loadSpec, type SpecSource } from './contract.js';
import { encodeCall } from './encode.js';
import { Memos, type MemoNode } from './memo.js';
import { Operator } from './operator.js';
import { READERS } from './readers.js';
import { singlePhase } from './single-phase.js';
import type { OpSpec } from './spec.js';
import { setCopier } from './temporaries.js';

/** Any op of `ops`, or a custom one. */
export type AnyOp = (...args: never[]) => unknown;

const BINDING = Symbol('binding');

class Binding {
  #spec: OpSpec | undefined;
  #operator: Operator | undefined;
  /** The operator for which `call` was made. */
  #served: Operator | undefined;

  constructor(
    readonly symbol: string,
    readonly source: SpecSource,
    readonly shims: ShimSource | undefined,
  ) {}

  get spec(): OpSpec {
    return (this.#spec ??= loadSpec(this.source));
  }

  get operator(): Operator {
    const current = backend();
    if (this.#operator?.backend !== current) this.#operator = new Operator(this.symbol, this.spec, this.shims, current);
    return this.#operator;
  }

  /** The first call hides this behind the op's own `repeat`. The engine treats a property set just once as a constant. */
  call(...args: unknown[]): unknown {
    return this.#callAnew(args);
  }

  #callAnew(args: unknown[], node?: MemoNode): unknown {
    const { operator } = this;
    const { repeat } = this.spec;
    if (!repeat || operator === this.#served) return operator.call(args, node);
    const { symbol, signature } = operator;
    const memos = new Memos({
      symbol,
      backend: operator.backend,
      outputCount: signature.outputs.length,
      call: (unusual, place) => this.#callAnew([...unusual], place),
      fail(thrown, failed, outputs) {
        const [given] = signature.read([...failed]);
        const values = given.slice();
        signature.outputs.forEach(({ index }, position) => (values[index] = outputs[position]));
        return operator.abandon(thrown, given, values);
      },
    });
    this.call = repeat(memos, READERS);
    this.#served = operator;
    return this.call(...args);
  }
}

/**
 * Makes an op's wrapper. Nothing is read or opened until its first call.
 * @param shims The library of shims of a custom op; the addon has those of the built-in ones.
 */
export function bind<F>(symbol: string, spec: SpecSource, shims?: ShimSource): F {
  const binding = new Binding(symbol, spec, shims);
  const op = (...args: unknown[]): unknown => binding.call(...args);
  op[BINDING] = binding;
  return op as F;
}

function bindingOf(owner: string, op: unknown): Binding {
  const binding = typeof op === 'function' ? (op as { [BINDING]?: Binding })[BINDING] : undefined;
  const helper = singlePhase.get(op as AnyOp);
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

/** @internal Names the op, of the form `(to, from)`, that moves a view to and from a temporary. */
export function copyViewsWith(op: AnyOp): void {
  setCopier((to, from, queue) => operatorOf('copy', op).run([to, from], queue));
}

/** Whether the op can run on this backend, product and release. */
export function supports(op: AnyOp | { readonly execute: AnyOp }): boolean {
  return singlePhase.get(op)?.isSupported() ?? operatorOf('supports', op).isSupported;
}

/** @internal Gives the library's own verdict on a call: phase 1's status, for every argument in C order. */
export function callUnchecked(op: unknown, args: readonly unknown[]): number {
  const operator = operatorOf('callUnchecked', op);
  encodeCall(operator.linkFor(args), args, operator.signature.queueFor(args, undefined));
  try {
    native.destroyPlan(native.prepare(Executor.drop));
    return 0;
  } catch (thrown) {
    if (thrown instanceof CannError && thrown.status !== undefined) return thrown.status;
    throw thrown;
  }
}
