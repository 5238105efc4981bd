import { fail } from './failure.js';

/** Far above any rank or list length; it keeps a wild argument from exhausting memory. */
const LONGEST_LIST = 1 << 16;

/** Equality, by content for lists. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index] && !same(a[index], b[index])) return false;
  return true;
}

export function given(value: unknown): boolean {
  return value !== null && value !== undefined;
}

export function has(list: readonly unknown[], value: unknown): boolean {
  return indexOf(list, value) >= 0;
}

export function indexOf(list: readonly unknown[], value: unknown): number {
  for (let index = 0; index < list.length; index++) if (same(list[index], value)) return index;
  return -1;
}

/** Negative indices count from the end. Past either end it is NaN, so that no comparison holds. */
export function at(list: readonly number[], index: number): number {
  return list[index < 0 ? index + list.length : index] ?? NaN;
}

export function item<T>(list: readonly T[], index: number): T {
  return list.at(index) ?? fail(`a list of ${list.length} has no item ${index}`);
}

export function distinct(list: readonly unknown[]): boolean {
  return new Set(list).size === list.length;
}

export function sum(list: readonly number[]): number {
  return list.reduce((total, value) => total + value, 0);
}

export function prod(list: readonly number[]): number {
  return list.reduce((total, value) => total * value, 1);
}

export function range(count: number): number[] {
  if (!(count <= LONGEST_LIST)) fail(`cannot make a list of ${count} items`);
  return Array.from({ length: count }, (_, index) => index);
}

export function repeat<T>(value: T, count: number): T[] {
  return range(count).map(() => value);
}

export function reversed<T>(list: readonly T[]): T[] {
  return list.toReversed();
}

export function sorted(list: readonly number[]): number[] {
  return list.toSorted((a, b) => a - b);
}
