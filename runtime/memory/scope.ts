import { AsyncLocalStorage } from 'node:async_hooks';
import { isMap, isSet } from 'node:util/types';
import { quote } from '../errors.js';
import { whenSettled } from '../when-settled.js';

/** Set on what a scope, and not its owner, disposed of. */
export const endedByScope = Symbol('endedByScope');

/** What a scope can release. */
export interface Scoped {
  readonly disposed: boolean;
  [endedByScope]?: boolean;
  dispose(): void;
}

const FIRST_SWEEP = 256;
const current = new AsyncLocalStorage<Scope>();
const kept = new WeakSet<Scoped>();
let openScopes = 0;

class Scope {
  closed = false;
  #members: Scoped[] = [];
  #sweepAt = FIRST_SWEEP;

  constructor(readonly parent: Scope | undefined) {
    openScopes++;
  }

  /** A callback can outlive the scope that scheduled it. */
  get nearestOpen(): Scope | undefined {
    return this.closed ? this.parent?.nearestOpen : this;
  }

  add(member: Scoped): void {
    if (this.#members.push(member) < this.#sweepAt) return;
    this.#members = this.#members.filter((held) => !held.disposed && !kept.has(held));
    this.#sweepAt = FIRST_SWEEP + 2 * this.#members.length;
  }

  close(result?: unknown): void {
    this.closed = true;
    openScopes--;
    const spared = reachableFrom(result);
    for (const member of this.#members.splice(0)) {
      if (member.disposed || kept.has(member)) continue;
      if (spared.has(member)) {
        this.nearestOpen?.add(member);
      } else {
        member[endedByScope] = true;
        member.dispose();
      }
    }
  }
}

/** Every object in a result, through arrays, maps, sets and data properties of any realm. Getters are not run. */
function reachableFrom(result: unknown): Set<object> {
  const found = new Set<object>();
  const visit = (value: unknown): void => {
    if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) found.add(value);
  };
  visit(result);
  for (const object of found) {
    if (isMap(object)) for (const entry of object) entry.forEach(visit);
    else if (Array.isArray(object) || isSet(object)) object.forEach(visit);
    else if (!(leaf in object))
      for (const { value } of Object.values(Object.getOwnPropertyDescriptors(object))) visit(value);
  }
  return found;
}

/** Marks a class whose properties hold nothing that a scope could release. */
export const leaf = Symbol('leaf');

export function addToScope(member: Scoped): void {
  if (openScopes > 0) current.getStore()?.nearestOpen?.add(member);
}

export function keepFromScopes(member: Scoped): void {
  kept.add(member);
}

/** What to say after the name of something that has been disposed. */
export function howDisposed(member: Scoped): string {
  if (!member[endedByScope]) return 'has been disposed';
  return 'has been disposed by the scope that it was made in; return it from that scope, or call keep() on it there';
}

/**
 * Runs a function, sync or async, and then disposes of the tensors and plans made in it. Those that it returns, alone
 * or inside arrays, maps, sets and objects, pass to the enclosing scope.
 */
export function scope<T>(body: () => PromiseLike<T>): Promise<T>;
export function scope<T>(body: () => T): T;
export function scope(body: () => unknown): unknown {
  if (typeof body !== 'function') throw new TypeError(`scope: expected a function, not ${quote(body)}`);
  const own = new Scope(current.getStore()?.nearestOpen);
  return whenSettled(
    () => current.run(own, body),
    (result) => own.close(result),
  );
}
