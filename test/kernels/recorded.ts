// Reads the table that scripts/record-torch writes, and compares tensors with its entries.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tensor, type Dtype, type Tensor } from 'node-cann';
import { expect } from 'vitest';

export interface Case {
  op: string;
  args: any[] | Record<string, any>;
  want: (string | string[] | null)[];
  updates?: Record<string, string>;
  exact?: boolean;
  twin?: boolean;
}

export interface Recorded {
  dtype: Dtype;
  shape: number[];
  values: (number | bigint)[];
}

const folder = process.env.TORCH_RECORDS ?? fileURLToPath(new URL('./recorded', import.meta.url));
const read = (name: string) => readFileSync(resolve(folder, name), 'utf8');

export const readModels = () => JSON.parse(read('models.json'));
export const readCases = (): Case[] =>
  read('ops.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const isRecorded = (value: unknown): value is string => typeof value === 'string' && value.includes('[');

/** Parses text such as 'float32 [2,1] 0.5 NaN'. */
export function parse(text: string): Recorded {
  const [dtype, shape, ...values] = text.split(' ');
  const toValue = (digits: string) =>
    dtype!.endsWith('int64')
      ? BigInt(digits)
      : dtype !== 'float64' && dtype!.includes('float')
        ? Math.fround(Number(digits))
        : Number(digits);
  return { dtype: dtype as Dtype, shape: JSON.parse(shape!), values: values.map(toValue) };
}

export function packed({ dtype, shape, values }: Recorded): Tensor<any> {
  return tensor(values as number[], { dtype, shape });
}

/** The same values in a view with an offset, gaps between its elements and its axes in reverse order. */
export function scattered({ dtype, shape, values }: Recorded): Tensor<any> {
  const stored = Array.from({ length: 2 * values.length + 1 }, () => 1 as number | bigint);
  values.forEach((value, index) => {
    let position = 0;
    for (let axis = shape.length - 1, rest = index; axis >= 0; rest = Math.floor(rest / shape[axis--]!)) {
      position = position * shape[axis]! + (rest % shape[axis]!);
    }
    stored[2 * position + 1] = value;
  });
  return packed({ dtype, shape: [stored.length], values: stored })
    .slice(0, 1, stored.length, 2)
    .reshape(shape.toReversed())
    .permute(shape.map((_, axis) => shape.length - 1 - axis));
}

// Relative and absolute. For the 16-bit floats, the first is one step.
const TOLERANCES: Partial<Record<Dtype, [number, number]>> = {
  float64: [1e-12, 1e-13],
  float32: [1e-5, 1e-5],
  float16: [2 ** -10, 1e-5],
  bfloat16: [2 ** -7, 1e-5],
};

export function expectValues(actual: Tensor<any>, want: Recorded, exact = true, label = '') {
  const [relative, absolute] = (!exact && TOLERANCES[want.dtype]) || [0, 0];
  const isClose = (a: number, b: number) => Number.isFinite(b) && Math.abs(a - b) <= absolute + relative * Math.abs(b);
  const values = Array.from(actual.dataSync() as ArrayLike<number | bigint>, (value, index) => {
    const wanted = want.values[index];
    return typeof value === 'number' && typeof wanted === 'number' && isClose(value, wanted) ? wanted : value;
  });
  expect({ dtype: actual.dtype, shape: [...actual.shape], values }, label).toEqual(want);
}
