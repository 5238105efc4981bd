// The layouts of views.
import { quote } from '../errors.js';
import { checkAxisCount, checkShape, contiguousStrides, product, showShape, Layout } from './layout.js';

function checkList(owner: string, list: unknown): void {
  if (!Array.isArray(list)) throw new TypeError(`${owner}: expected an array of numbers, not ${quote(list)}`);
  checkAxisCount(owner, list);
}

function checkIndex(owner: string, name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const allowed = least > most ? 'none' : `${least} to ${most}`;
  throw new RangeError(`${owner}: ${name} is ${quote(value)} (allowed: ${allowed})`);
}

function axisOf(owner: string, axis: number, { rank }: Layout): number {
  checkIndex(owner, 'the axis', axis, -rank, rank - 1);
  return axis < 0 ? axis + rank : axis;
}

/** Each run of axes that is evenly spaced in memory can be divided anew; a new axis cannot span two runs. */
function stridesFor(from: Layout, shape: readonly number[]): number[] | undefined {
  if (from.isContiguous) return contiguousStrides(shape);
  const runs: { size: number; stride: number }[] = [];
  from.shape.forEach((size, axis) => {
    const [run, stride] = [runs.at(-1), from.strides[axis]];
    if (size === 1) return;
    if (run?.stride === size * stride) Object.assign(run, { size: run.size * size, stride });
    else runs.push({ size, stride });
  });
  const strides = shape.map(() => 1);
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const run = runs.at(-1);
    if (!run) break;
    if (run.size % shape[axis] !== 0) return undefined;
    strides[axis] = run.stride;
    run.stride *= shape[axis];
    run.size /= shape[axis];
    if (run.size === 1) runs.pop();
  }
  return strides;
}

export function reshaped(from: Layout, wanted: readonly number[]): Layout {
  checkList('reshape', wanted);
  const open = wanted.indexOf(-1);
  const shape = Array.from(wanted, (size, axis) => (axis === open ? 1 : size));
  checkShape('reshape', shape);
  if (open >= 0) shape[open] = Math.floor(from.size / product(shape));
  if (product(shape) !== from.size || shape.some(Number.isNaN)) {
    throw new RangeError(
      `reshape: the ${from.size} elements of ${showShape(from.shape)} do not make ${showShape(wanted)}`,
    );
  }
  const strides = stridesFor(from, shape);
  if (!strides) {
    throw new RangeError(
      `reshape: no view of ${showShape(from.shape)} with strides ${showShape(from.strides)} has the shape ` +
        `${showShape(shape)}. Copy it first, as ops.cast(t, t.dtype) does.`,
    );
  }
  return from.view('reshape', shape, strides, from.offset, shape.length === from.rank ? from.statedFormat : undefined);
}

export function permuted(from: Layout, order: readonly number[]): Layout {
  checkList('permute', order);
  const axes = Array.from(order, (axis) => axisOf('permute', axis, from));
  if (axes.length !== from.rank || new Set(axes).size !== from.rank) {
    throw new RangeError(`permute: ${showShape(order)} must name each of the ${from.rank} axes once`);
  }
  const pick = (values: readonly number[]): number[] => axes.map((axis) => values[axis]);
  // Matmuls read a transposed weight from the same tiles.
  const keepsBatches = axes.slice(0, -2).every((axis, index) => axis === index);
  if (from.format.startsWith('FRACTAL_NZ') && keepsBatches) {
    return new Layout(pick(from.shape), pick(from.strides), 0, from.dtype, from.format, from.storage);
  }
  return from.view('permute', pick(from.shape), pick(from.strides), from.offset);
}

export function sliced(from: Layout, which: number, start = 0, end?: number, step = 1): Layout {
  const axis = axisOf('slice', which, from);
  const size = from.shape[axis];
  const position = (name: string, index: number): number => {
    checkIndex('slice', name, index, -size, size);
    return index < 0 ? index + size : index;
  };
  checkIndex('slice', 'step', step, 1, Number.MAX_SAFE_INTEGER);
  const first = position('start', start);
  const length = Math.max(0, Math.ceil((position('end', end ?? size) - first) / step));
  const strides = from.strides.with(axis, from.strides[axis] * (length > 1 ? step : 1));
  const offset = from.offset + first * from.strides[axis];
  return from.view('slice', from.shape.with(axis, length), strides, offset, from.statedFormat);
}

export function expanded(from: Layout, wanted: readonly number[]): Layout {
  checkList('expand', wanted);
  const added = wanted.length - from.rank;
  const shape = Array.from(wanted, (size, axis) => (size === -1 && axis >= added ? from.shape[axis - added] : size));
  if (added < 0 || from.shape.some((size, axis) => size !== 1 && size !== shape[axis + added])) {
    throw new RangeError(`expand: ${showShape(from.shape)} does not broadcast to ${showShape(wanted)}`);
  }
  const strides = shape.map((size, axis) => (size === from.shape[axis - added] ? from.strides[axis - added] : 0));
  return from.view('expand', shape, strides, from.offset, added === 0 ? from.statedFormat : undefined);
}
