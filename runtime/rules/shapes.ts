import type { InferredTensor, TensorInfo } from '../vocabulary/params.js';
import type { Dtype } from '../vocabulary/dtypes.js';
import { fail, show } from './failure.js';
import { item, prod } from './lists.js';

type Shape = readonly number[];

function broadcastPair(a: Shape, b: Shape): Shape | undefined {
  if (a === b) return a;
  const long = a.length >= b.length ? a : b;
  const short = long === a ? b : a;
  const lead = long.length - short.length;
  // Shapes mostly agree, so copy only where one size has to grow.
  let grown: number[] | undefined;
  for (let index = 0; index < short.length; index++) {
    const size = short[index];
    if (size === long[lead + index] || size === 1) continue;
    if (long[lead + index] !== 1) return undefined;
    (grown ??= long.slice())[lead + index] = size;
  }
  return grown ?? long;
}

function broadcastAll(shapes: readonly Shape[]): Shape | undefined {
  let result: Shape | undefined = shapes[0] ?? [];
  for (let index = 1; index < shapes.length && result; index++) result = broadcastPair(result, shapes[index]);
  return result;
}

export function broadcastable(...shapes: Shape[]): boolean {
  return broadcastAll(shapes) !== undefined;
}

export function broadcast(...shapes: Shape[]): Shape {
  return broadcastAll(shapes) ?? fail(`shapes ${shapes.map(show).join(' and ')} cannot be broadcast together`);
}

export function numel(tensor: TensorInfo): number {
  return prod(tensor.shape);
}

export function strides(tensor: TensorInfo): Shape {
  return tensor.strides ?? tensor.shape.map((_, index) => prod(tensor.shape.slice(index + 1)));
}

export function contiguous({ shape, strides }: TensorInfo): boolean {
  if (!strides) return true;
  let dense = 1;
  for (let index = shape.length - 1; index >= 0; index--) {
    if (shape[index] !== 1 && strides[index] !== dense) return shape.includes(0);
    dense *= shape[index];
  }
  return true;
}

/** As in PyTorch, a 0-d tensor has the axes -1 and 0. */
export function isAxis(dim: number, rank: number): boolean {
  return dim >= -Math.max(rank, 1) && dim < Math.max(rank, 1);
}

export function axis(dim: number, rank: number): number {
  return dim < 0 ? dim + Math.max(rank, 1) : dim;
}

function validAxis(dim: number, rank: number): number {
  return isAxis(dim, rank) ? axis(dim, rank) : fail(`axis ${dim} is out of range for ${rank} axes`);
}

/** The size along an axis; 1 for a 0-d tensor. */
export function sizeAt(shape: Shape, dim: number): number {
  return shape[validAxis(dim, shape.length)] ?? 1;
}

export function withSize(shape: Shape, dim: number, size: number): Shape {
  const target = validAxis(dim, shape.length);
  return shape.map((old, index) => (index === target ? size : old));
}

export function insertAxis(shape: Shape, dim: number, size: number): Shape {
  return shape.toSpliced(validAxis(dim, shape.length + 1), 0, size);
}

/** No axes means all of them. */
export function reduce(shape: Shape, dims: Shape, keep: boolean): Shape {
  const axes = dims.map((dim) => validAxis(dim, shape.length));
  const reduced = (index: number): boolean => axes.length === 0 || axes.includes(index);
  return keep ? shape.map((size, index) => (reduced(index) ? 1 : size)) : shape.filter((_, index) => !reduced(index));
}

export function permute(shape: Shape, dims: Shape): Shape {
  return dims.map((dim) => sizeAt(shape, dim));
}

/** NumPy's matmul: a vector gains an axis and loses it again, and batch axes broadcast. */
export function matmulShape(a: Shape, b: Shape): Shape {
  if (a.length === 0 || b.length === 0) fail(`cannot multiply ${show(a)} by ${show(b)}: each needs an axis`);
  const inner = b[Math.max(b.length - 2, 0)];
  if (a.at(-1) !== inner) fail(`cannot multiply ${show(a)} by ${show(b)}: inner sizes ${a.at(-1)} and ${inner} differ`);
  return [...broadcast(a.slice(0, -2), b.slice(0, -2)), ...a.slice(-2, -1), ...(b.length > 1 ? b.slice(-1) : [])];
}

/** The positions of a convolution or pooling window along one axis. `padding` is that of each side. */
export function windowCount(
  size: number,
  kernel: number,
  stride: number,
  padding: number,
  dilation: number,
  ceilMode: boolean,
): number {
  const steps = (size + 2 * padding - dilation * (kernel - 1) - 1) / stride;
  if (!ceilMode) return Math.floor(steps) + 1;
  // The last window must start inside the input or its leading padding.
  return Math.ceil(steps) * stride >= size + padding ? Math.ceil(steps) : Math.ceil(steps) + 1;
}

export function tensorList(shapes: readonly Shape[], dtypes: Dtype | readonly Dtype[]): InferredTensor[] {
  return shapes.map((shape, index) => ({ shape, dtype: typeof dtypes === 'string' ? dtypes : item(dtypes, index) }));
}
