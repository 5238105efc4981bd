// Results of earlier runs. Each has a key that covers all it was made from, so a lost cache costs only time.
import { deserialize, serialize } from 'node:v8';
import { digest } from './digest.js';

export interface Address {
  /** Results that are read and written together. It names a file. */
  readonly shelf: string;
  /** Holds one result, the latest, which bounds the cache's size. */
  readonly slot: string;
  readonly key: string;
}

/** Values stay serialized, so that no caller can change one and none is decoded in vain. */
export type Shelf = Map<string, readonly [key: string, value: Uint8Array]>;

export class Cache {
  private readonly shelves = new Map<string, Shelf>();
  /** The shelves that this run has added to. */
  readonly changed = new Set<string>();

  constructor(private readonly load: (shelf: string) => Shelf | undefined = () => undefined) {}

  shelf(name: string): Shelf {
    let shelf = this.shelves.get(name);
    if (!shelf) this.shelves.set(name, (shelf = this.load(name) ?? new Map()));
    return shelf;
  }

  has({ shelf, slot, key }: Address): boolean {
    return this.shelf(shelf).get(slot)?.[0] === key;
  }

  get({ shelf, slot, key }: Address): unknown {
    const entry = this.shelf(shelf).get(slot);
    return entry?.[0] === key ? deserialize(entry[1]) : undefined;
  }

  /** Keeps only plain data. */
  set({ shelf, slot, key }: Address, value: unknown): void {
    let bytes: Uint8Array;
    try {
      bytes = serialize(value);
    } catch {
      return;
    }
    this.shelf(shelf).set(slot, [key, bytes]);
    this.changed.add(shelf);
  }
}

let active: Cache | undefined;

/** There is none unless a command has asked for it. */
export function activeCache(): Cache | undefined {
  return active;
}

export async function usingCache<T>(cache: Cache | undefined, action: () => T | Promise<T>): Promise<T> {
  const outer = active;
  active = cache;
  try {
    return await action();
  } finally {
    active = outer;
  }
}

/** `compute` must depend on nothing but the generator's own code and what the key covers. */
export function remember<T>(address: Address, compute: () => T): T {
  if (active?.has(address)) return active.get(address) as T;
  const value = compute();
  active?.set(address, value);
  return value;
}

/** For a file that is printed from `input` alone, which JSON has to show in full. */
export function rememberFor<T>(path: string, input: unknown, print: () => T): T {
  if (!active) return print();
  return remember({ shelf: `printed.${digest(path)}`, slot: path, key: digest(JSON.stringify(input)) }, print);
}
