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

/**
 * Caches plain data that comes from nothing but the op's definition. Code that reads an op without this is just as
 * right, but has it built on every run.
 * @param name Tells this result apart from the op's others.
 */
export function fromOp<T>(name: string, op: Op, compute: (op: Op) => T): T {
  const origin = origins.get(op);
  if (!origin) return compute(op);
  const address: Address = { shelf: `${name}.${op.category}`, slot: op.symbol, key: origin.key };
  return remember(address, () => compute(origin.build()));
}

const functions = new Map<string, (op: Op) => unknown>();

/** `fromOp` as a function of any op, which other threads can then run ahead of time. */
export function perOp<T>(name: string, compute: (op: Op) => T): (op: Op) => T {
  if (functions.has(name)) throw new Error(`two cached functions are called ${name}`);
  functions.set(name, compute);
  return (op) => fromOp(name, op, compute);
}

/** Puts the result of every `perOp` function that is loaded into the cache. False for an op that has problems. */
export function workOut(op: Op): boolean {
  if (!origins.has(op)) return false;
  for (const [name, compute] of functions) fromOp(name, op, compute);
  return true;
}
