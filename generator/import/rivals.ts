// Where the vendor's files give one symbol two prototypes.
import { stemOf } from './align.js';
import type { StatedParam } from './statement.js';

/** Whether a call made for one would be wrong for the other. Other names, or a `const`, do not matter. */
export function areRivals(a: readonly StatedParam[], b: readonly StatedParam[]): boolean {
  const [stems, otherStems] = [a, b].map((params) => params.map(({ name }) => stemOf(name)));
  const hasMoved = (stem: string, index: number): boolean =>
    stem !== otherStems[index] && otherStems.includes(stem) && stems.includes(otherStems[index]);
  return a.length !== b.length || a.some(({ kind }, index) => kind !== b[index].kind) || stems.some(hasMoved);
}
