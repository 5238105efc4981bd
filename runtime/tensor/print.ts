// How a tensor's values appear in console.log and the REPL.
import { DTYPES } from '../vocabulary/dtypes.js';
import type { Value } from './elements.js';
import { product, type Layout } from './layout.js';

const MOST_SHOWN = 200;
/** Even the edges of a tensor with many axes are too many to print. */
const MOST_AT_EDGES = 50_000;
const EDGE = 3;
const LINE_WIDTH = 100;
const GAP = '...';

function showNumber(value: number, digits: number): string {
  if (Object.is(value, -0)) return '-0';
  return String(Number.isInteger(value) && Math.abs(value) < 1e10 ? value : Number(value.toPrecision(digits)));
}

function showValue(value: Value, digits: number): string {
  if (typeof value === 'number') return showNumber(value, digits);
  if (typeof value !== 'object') return String(value);
  return `${showNumber(value.re, digits)}${value.im < 0 ? '-' : '+'}${showNumber(Math.abs(value.im), digits)}i`;
}

type Cells = string | Cells[];

function lay(cells: Cells, width: number, depth: number): string {
  if (typeof cells === 'string') return cells === GAP ? GAP : cells.padStart(width);
  const indent = `\n${' '.repeat(depth + 1)}`;
  const isRow = !cells.some(Array.isArray);
  const perLine = isRow ? Math.max(1, Math.floor((LINE_WIDTH - depth) / (width + 2))) : 1;
  const lead = (index: number): string => (index === 0 ? '' : index % perLine === 0 ? `,${indent}` : ', ');
  return `[${cells.map((cell, index) => lead(index) + lay(cell, width, depth + 1)).join('')}]`;
}

/** `storedAt` gives an element of the storage, counting from the view's first. A large tensor shows only its edges. */
export function showValues({ shape, strides, size, dtype }: Layout, storedAt: (index: number) => Value): string {
  if (size === 0) return '[]';
  if (product(shape.map((count) => Math.min(count, 2 * EDGE))) > MOST_AT_EDGES) return `[${GAP}]`;
  const digits = DTYPES[dtype].bits <= 16 ? 4 : 6;
  let width = 0;
  const collect = (axis: number, first: number): Cells => {
    if (axis === shape.length) {
      const text = showValue(storedAt(first), digits);
      width = Math.max(width, text.length);
      return text;
    }
    const run = (start: number, length: number): Cells[] =>
      Array.from({ length }, (_, index) => collect(axis + 1, first + (start + index) * strides[axis]));
    const count = shape[axis];
    return size > MOST_SHOWN && count > 2 * EDGE ? [...run(0, EDGE), GAP, ...run(count - EDGE, EDGE)] : run(0, count);
  };
  const cells = collect(0, 0);
  return lay(cells, width, 0);
}
