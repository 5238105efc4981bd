// A helper's arguments and results, between JavaScript's form and C's.
import { native } from '../backend/native.js';
import { CannError, quote } from '../errors.js';
import { asDtype, asList } from '../op/arguments.js';
import type { Slot } from '../op/slot.js';
import { bytesOf, encodeValues } from '../tensor/elements.js';
import { DTYPE_NAMES, DTYPES } from '../vocabulary/dtypes.js';
import { FORMAT_NAMES, FORMATS, isFormat } from '../vocabulary/formats.js';
import type { ArrayKind, HelperParamSpec } from './spec.js';

/** ACL_DT_UNDEFINED and ACL_FORMAT_UNDEFINED. */
const UNDEFINED_CODE = -1;

const ARRAYS = {
  'float[]': { dtype: 'float32', Type: Float32Array },
  'int8[]': { dtype: 'int8', Type: Int8Array },
  'uint8[]': { dtype: 'uint8', Type: Uint8Array },
  'int64[]': { dtype: 'int64', Type: BigInt64Array },
  'uint64[]': { dtype: 'uint64', Type: BigUint64Array },
} as const;

export function arrayBytes(slot: Slot, kind: ArrayKind, value: unknown): Uint8Array {
  const { dtype, Type } = ARRAYS[kind];
  if (value instanceof Type) return bytesOf(value);
  return encodeValues(slot.symbol, asList(slot, value), dtype, (index) => `${slot.name}[${index}]`);
}

export function enumCode(slot: Slot, as: 'format' | 'dtype', value: unknown): number {
  if (value === null) return UNDEFINED_CODE;
  if (as === 'dtype') return DTYPES[asDtype(slot, value)].code;
  if (isFormat(value)) return FORMATS[value];
  throw new TypeError(`${slot.label()} must be a format, such as 'FRACTAL_NZ', not ${quote(value)}`);
}

/** An integer that the helper wrote into a zeroed 64-bit cell. */
export function integerIn(symbol: string, { name, kind, as }: HelperParamSpec, cell: bigint): number | string {
  const value = Number(kind === 'uint64' ? cell : BigInt.asIntN(kind === 'int64' ? 64 : 32, cell));
  const named =
    as === 'format'
      ? FORMAT_NAMES.find((format) => FORMATS[format] === value)
      : DTYPE_NAMES.find((dtype) => DTYPES[dtype].code === value);
  if (!as && Number.isSafeInteger(value)) return value;
  if (as && named) return named;
  const reason = `the library gave ${value} for ${name}, which is ${as ? `no known ${as}` : 'too large'}`;
  throw new CannError(reason, { op: symbol, param: name });
}

/** A copy of an array that the library allocated. Those of int64 hold sizes, and come as numbers. */
export function arrayAt(kind: ArrayKind, address: bigint, length: number): ArrayLike<number | bigint> {
  const array = new ARRAYS[kind].Type(length);
  native.readHost(address, bytesOf(array));
  return array instanceof BigInt64Array ? Array.from(array, Number) : array;
}
