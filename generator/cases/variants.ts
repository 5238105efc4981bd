// Nearby values of each type, for the parts of a rule that cannot be solved directly.
import { range } from '../../runtime/rules/index.js';
import { FORMAT_NAMES } from '../../runtime/vocabulary/formats.js';
import type { ValueType } from '../expr/expr.js';
import { DTYPE_CHOICES, filled } from './values.js';

const AXES_VARIED = 6;

function* numberLists(list: readonly number[]): Generator<readonly number[]> {
  const positions = range(Math.min(list.length, AXES_VARIED)).map((back) => list.length - 1 - back);
  for (const at of positions) yield list.with(at, list[at] + 1);
  yield [...list, list.at(-1) ?? 0];
  if (list.length > 0) yield list.slice(1);
  yield range(list.length);
  for (const value of [1, 0, -1]) for (const at of positions) yield list.with(at, value);
  for (const value of [1, 0, 2, 8]) yield filled(value, list.length);
  yield [];
  yield [1, ...list];
  yield [...list, list.length];
  for (const at of positions) yield list.with(at, list[at] * 16 + 16);
  for (const length of [2, 3, 4, 6, 9]) yield* [filled(1, length), range(length)];
  if (list.length === 0) yield* [[9], [0, 0], [-1]];
}

export function variants(type: ValueType, current: unknown): Iterable<unknown> {
  switch (type) {
    case 'number': {
      const value = Number.isFinite(current) ? (current as number) : 1;
      return new Set([value + 1, value - 1, 0, 1, -1, value + 2, 9, -9, 16, 0.5, 128, 65536, 2 ** 31, NaN, Infinity]);
    }
    case 'boolean':
      return [!current];
    case 'dtype':
      return DTYPE_CHOICES;
    case 'format':
      return FORMAT_NAMES;
    case 'string':
      return ['unknown', ''];
    case 'number[]':
      return numberLists(Array.isArray(current) ? current : []);
    case 'boolean[]':
      return Array.isArray(current) ? [current.map(() => true), current.map(() => false), [...current, true]] : [];
    default:
      return [];
  }
}

/** One from each source in turn, so that no source can use up the search. */
export function* interleave<T>(sources: readonly Iterable<T>[]): Generator<T> {
  let active = sources.map((source) => source[Symbol.iterator]());
  while (active.length > 0) {
    const unfinished: typeof active = [];
    for (const iterator of active) {
      const next = iterator.next();
      if (next.done) continue;
      unfinished.push(iterator);
      yield next.value;
    }
    active = unfinished;
  }
}

export function* take<T>(count: number, source: Iterable<T>): Generator<T> {
  let left = count;
  for (const item of source) {
    yield item;
    if (--left === 0) return;
  }
}

export function* where<T>(source: Iterable<T>, test: (item: T) => boolean): Generator<T> {
  for (const item of source) if (test(item)) yield item;
}
