import type { ParamKind } from '../../runtime/op/spec.js';

interface Named {
  readonly name: string;
  readonly kind?: ParamKind;
}

/** A name without what the vendor adds and drops from one file to the next. */
export function stemOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/_/g, '')
    .replace(/(?<=.)(optional|ref)$/, '');
}

/** For each of `from`, the index of the same parameter in `to`, or -1: by name, and else by its place between matches. */
export function align(from: readonly Named[], to: readonly Named[]): number[] {
  const found = from.map(() => -1);
  const pair = (matches: (index: number, other: number) => boolean): void => {
    for (const index of from.keys()) {
      if (found[index] < 0) found[index] = to.findIndex((_, other) => !found.includes(other) && matches(index, other));
    }
  };
  const fits = (index: number, other: number): boolean =>
    !from[index].kind || !to[other].kind || from[index].kind === to[other].kind;
  const [stems, otherStems] = [from, to].map((list) => list.map(({ name }) => stemOf(name)));
  pair((index, other) => from[index].name === to[other].name);
  pair((index, other) => stems[index] === otherStems[other]);
  pair((index, other) => from.length === to.length && index === other && fits(index, other));
  pair((index, other) => other === (found[index - 1] ?? -1) + 1 && found[index - 1] !== -1 && fits(index, other));
  const withoutOut = (stem: string): string => stem.replace(/(?<=.)out$/, '');
  pair((index, other) => withoutOut(stems[index]) === withoutOut(otherStems[other]) && fits(index, other));
  return found;
}

const NUMBERS: readonly (ParamKind | undefined)[] = [
  'int64',
  'int32',
  'int',
  'int8',
  'uint64',
  'uint32',
  'double',
  'float',
];

/** Across releases. What callers pass for a number will not do for a tensor, so those are two parameters. */
export function alignReleases(from: readonly Named[], to: readonly Named[]): number[] {
  const takesSame = (a: Named, b: Named): boolean =>
    a.kind === b.kind || (NUMBERS.includes(a.kind) && NUMBERS.includes(b.kind));
  return align(from, to).map((at, index) => (at >= 0 && takesSame(from[index], to[at]) ? at : -1));
}

/** Each of `from`'s counterparts in `to`. */
export function counterparts<T extends Named>(from: readonly Named[], to: readonly T[]): (T | undefined)[] {
  return align(from, to).map((index) => to[index]);
}
