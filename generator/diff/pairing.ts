// Which parameter before is which parameter after.
import type { CParam } from '../model/op.js';

export class Pairing<P extends CParam> {
  /** In the order of `after`. */
  readonly pairs: (readonly [before: P, after: P])[];
  readonly removed: P[];
  readonly added: P[];

  /** By name; failing that, a new name between the same neighbours, with the same kind, is a renaming. */
  constructor(
    readonly before: readonly P[],
    readonly after: readonly P[],
  ) {
    const named = (params: readonly P[], { name }: P): P | undefined => params.find((param) => param.name === name);
    const gapOf = (param: P, own: readonly P[], others: readonly P[]): number =>
      own.slice(0, own.indexOf(param)).filter((earlier) => named(others, earlier)).length;
    this.removed = before.filter((param) => !named(after, param));
    this.added = [];
    this.pairs = after.flatMap((param) => {
      const at = this.removed.findIndex(
        (old) =>
          old.kind === param.kind &&
          old.direction === param.direction &&
          gapOf(old, before, after) === gapOf(param, after, before),
      );
      const old = named(before, param) ?? (at < 0 ? undefined : this.removed.splice(at, 1)[0]);
      if (!old) this.added.push(param);
      return old ? [[old, param] as const] : [];
    });
  }

  /** What a parameter of `before` is now called. */
  newName(name: string): string {
    return this.pairs.find(([old]) => old.name === name)?.[1].name ?? name;
  }

  /** Whether the surviving parameters, or some of them, have changed their order. */
  isReordered(among: (param: P) => boolean = () => true): boolean {
    const positions = this.pairs.filter((pair) => pair.every(among)).map(([old]) => this.before.indexOf(old));
    return positions.some((position, index) => position < positions[index - 1]);
  }
}

export function namesOf(params: readonly Pick<CParam, 'name'>[]): string {
  return `(${params.map(({ name }) => name).join(', ')})`;
}
