// The text in which definitions and generated tests write tensors and scalars: `float16[2, 3] NCHW`, `int32(2)`.
import { contiguousStrides } from '../runtime/tensor/layout.js';
import { DTYPES, isDtype, type Dtype } from '../runtime/vocabulary/dtypes.js';
import { isFormat, type Format } from '../runtime/vocabulary/formats.js';

/** `strided` skips every other element, `transposed` swaps the last two strides, and `expanded` repeats one element. */
export const LAYOUTS = ['strided', 'transposed', 'expanded'] as const;

/** A number cannot hold the largest int64, which is a common default, so this stands for it. */
export const ROUNDED_INT64_MAX = 2 ** 63;

export type Layout = (typeof LAYOUTS)[number];

export interface TensorSketch {
  readonly dtype: Dtype;
  readonly shape: readonly number[];
  readonly format?: Format | undefined;
  readonly layout?: Layout | undefined;
}

export interface ScalarSketch {
  readonly dtype: Dtype;
  /** A boolean is 0 or 1. */
  readonly value: number;
}

/** Text that is not a sketch. The message continues a sentence that starts with the parameter's name. */
export class SketchError extends Error {}

function dtypeNamed(name: string): Dtype {
  if (isDtype(name)) return name;
  throw new SketchError(`has the unknown dtype ${name}`);
}

export function fewestAxes(layout: Layout | undefined): number {
  return layout === 'transposed' ? 2 : layout === 'strided' ? 1 : 0;
}

export function stridesOf(shape: readonly number[], layout: Layout): readonly number[] {
  if (layout !== 'transposed') return contiguousStrides(shape).map((stride) => (layout === 'strided' ? stride * 2 : 0));
  const swapped = (list: readonly number[]): number[] => [...list.slice(0, -2), ...list.slice(-2).reverse()];
  return swapped(contiguousStrides(swapped(shape)));
}

export function parseTensor(text: unknown): TensorSketch {
  const match = typeof text === 'string' && /^\s*(\w+)\s*\[([\d\s,]*)\]([\w\s]*)$/.exec(text);
  const shape = match && match[2].trim() ? match[2].split(',').map((size) => Number(size.trim() || NaN)) : [];
  if (!match || !shape.every(Number.isSafeInteger)) {
    throw new SketchError(`must be a tensor such as float16[2, 3] NCHW, not ${JSON.stringify(text)}`);
  }
  const words = match[3].split(/\s+/).filter(Boolean);
  const format = words.find(isFormat);
  const layout = LAYOUTS.find((name) => words.includes(name));
  const stray = words.find((word) => word !== format && word !== layout);
  if (stray) throw new SketchError(`ends in ${stray}, but takes one format and one of ${LAYOUTS.join(', ')}`);
  if (shape.length < fewestAxes(layout)) throw new SketchError(`has too few axes to be ${layout}`);
  return { dtype: dtypeNamed(match[1]), shape, format, layout };
}

export function printTensor({ dtype, shape, format, layout }: TensorSketch): string {
  return `${dtype}[${shape.join(', ')}]${format ? ` ${format}` : ''}${layout ? ` ${layout}` : ''}`;
}

/** The scalar that a plain value is passed as. */
export function plainScalar(value: number | boolean): ScalarSketch {
  if (typeof value === 'boolean') return { dtype: 'bool', value: Number(value) };
  return { dtype: Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63 ? 'int64' : 'float64', value };
}

/** Whether `scalar(value, dtype)` can be made. */
export function isScalarValue({ dtype, value }: ScalarSketch): boolean {
  const { category, bits } = DTYPES[dtype];
  if (category === 'bool') return value === 0 || value === 1;
  if (category !== 'integer') return category !== 'opaque' && dtype !== 'complex32';
  const lowest = dtype.startsWith('u') ? 0 : -(2 ** (bits - 1));
  return Number.isInteger(value) && value >= lowest && value < lowest + 2 ** bits;
}

export function parseScalar(text: unknown): ScalarSketch {
  if (typeof text === 'number' || typeof text === 'boolean') return plainScalar(text);
  const [, name, written] = (typeof text === 'string' && /^\s*(\w+)\(\s*(\S+?)\s*\)\s*$/.exec(text)) || [];
  const value = written === 'true' ? 1 : written === 'false' ? 0 : Number(written);
  if (!name || (Number.isNaN(value) && written !== 'NaN')) {
    throw new SketchError(`must be a number, a boolean or a scalar such as int32(2), not ${JSON.stringify(text)}`);
  }
  const scalar = { dtype: dtypeNamed(name), value };
  if (!isScalarValue(scalar)) throw new SketchError(`cannot be ${text}: no such scalar can be made`);
  return scalar;
}

export function printScalar({ dtype, value }: ScalarSketch): string | number | boolean {
  if (dtype === 'bool') return value !== 0;
  return plainScalar(value).dtype === dtype ? value : `${dtype}(${value})`;
}
