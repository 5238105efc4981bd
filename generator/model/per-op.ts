// Work on one op whose result outlives the run, so that an edit costs only the ops that it touches.
import { remember, type Address } from '../support/cache.js';
import type { Op } from './op.js';

interface Origin {
  /** Covers every file that the op was built from. */
  readonly key: string;
  readonly build: () => Op;
}

const origins = new WeakMap<Op, Origin>();

/** Only for an op that has no problems. */
export function keyed(op: Op, key: string): Op {
  origins.set(op, { key, build: () => op });
  return op;
}

/** An op that is built only when something reads more of it than `known`. It had no problems in an earlier run. */
export function deferred(known: Partial<Op>, key: string, buildOp: () => Op): Op {
  let built: Op | undefined;
  const build = (): Op => (built ??= keyed(buildOp(), key));
  const op = new Proxy({} as Op, {
    get: (_, name) => Reflect.get(Object.hasOwn(known, name) ? known : build(), name) as unknown,
    has: (_, name) => name in build(),
    ownKeys: () => Reflect.ownKeys(build()),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(build(), name),
  });
  origins.set(op, { key, build });
  return op;
}

/** Covers all that these ops were built from. Absent where that is not known. */
export function keyOfOps(ops: readonly Op[]): string | undefined {
  const keys = ops.map((op) => origins.get(op)?.key);
  return keys.includes(undefined) ? undefined : keys.join();
}

const names = new Set<string>();

/**
 * Caches a function that reads nothing but the op and returns plain data. Code that reads an op without this is just
 * as right, but has it built on every run.
 */
export function perOp<T>(name: string, compute: (op: Op) => T): (op: Op) => T {
  if (names.has(name)) throw new Error(`two cached functions are called ${name}`);
  names.add(name);
  return (op) => {
    const origin = origins.get(op);
    if (!origin) return compute(op);
    const address: Address = { shelf: `${name}.${op.category}`, slot: op.symbol, key: origin.key };
    return remember(address, () => compute(origin.build()));
  };
}
