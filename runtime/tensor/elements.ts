// Turns JavaScript values into a dtype's bytes, and back.
import { quote } from '../errors.js';
import { DTYPE_NAMES, DTYPES, isDtype, type Dtype } from '../vocabulary/dtypes.js';
import { BFLOAT16, FLOAT16, type HalfFormat } from './half.js';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export type Value = number | bigint | boolean | Complex;

interface ArraysByDtype {
  float16: Float32Array;
  bfloat16: Float32Array;
  float32: Float32Array;
  float64: Float64Array;
  int8: Int8Array;
  int16: Int16Array;
  int32: Int32Array;
  int64: BigInt64Array;
  uint16: Uint16Array;
  uint32: Uint32Array;
  uint64: BigUint64Array;
  complex32: Float32Array;
  complex64: Float32Array;
  complex128: Float64Array;
}

/** What `data()` gives. Complex parts alternate; a dtype with no JavaScript counterpart comes as its bytes. */
export type DataOf<D extends Dtype> = D extends keyof ArraysByDtype ? ArraysByDtype[D] : Uint8Array;

/** What `item()` gives. */
export type ValueOf<D extends Dtype> = D extends 'bool'
  ? boolean
  : D extends 'int64' | 'uint64'
    ? bigint
    : D extends `complex${string}`
      ? Complex
      : number;

type Stored = DataOf<Dtype>;

type StoredClass = new (source: number | ArrayBuffer) => Stored;

interface Storage {
  readonly array: StoredClass;
  readonly half?: HalfFormat;
}

const STORAGE: Partial<Record<Dtype, Storage>> = {
  float32: { array: Float32Array },
  float64: { array: Float64Array },
  int8: { array: Int8Array },
  int16: { array: Int16Array },
  int32: { array: Int32Array },
  int64: { array: BigInt64Array },
  uint8: { array: Uint8Array },
  uint16: { array: Uint16Array },
  uint32: { array: Uint32Array },
  uint64: { array: BigUint64Array },
  bool: { array: Uint8Array },
  float16: { array: Uint16Array, half: FLOAT16 },
  bfloat16: { array: Uint16Array, half: BFLOAT16 },
  complex32: { array: Uint16Array, half: FLOAT16 },
  complex64: { array: Float32Array },
  complex128: { array: Float64Array },
};

export function checkDtype(owner: string, dtype: unknown): asserts dtype is Dtype {
  if (!isDtype(dtype))
    throw new TypeError(`${owner}: ${quote(dtype)} is not a dtype (known: ${DTYPE_NAMES.join(', ')})`);
}

/** The name of a typed array's class, which holds across realms and for Buffer. */
function kindOf(array: ArrayBufferView): string {
  return (array as Uint8Array)[Symbol.toStringTag];
}

export function dtypeOfArray(array: ArrayBufferView): Dtype {
  return kindOf(array)
    .replace(/^Big|Clamped|Array$/g, '')
    .toLowerCase() as Dtype;
}

/** Whether the array's bytes already are elements of the dtype. A Uint16Array holds the bits of 16-bit floats. */
export function holdsBitsOf(array: ArrayBufferView, dtype: Dtype): boolean {
  if (dtype === 'bool') return false;
  return dtypeOfArray(array) === dtype || kindOf(array) === (STORAGE[dtype]?.array ?? Uint8Array).name;
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function isComplex(value: unknown): value is Complex {
  const parts = value as Partial<Complex> | null | undefined;
  return typeof parts?.re === 'number' && typeof parts.im === 'number';
}

/** Whether an integer of so many bits holds the value exactly. */
export function fitsInteger(value: number | bigint, bits: number, signed: boolean): boolean {
  const limit = 2 ** (signed ? bits - 1 : bits);
  return (typeof value === 'bigint' || Number.isInteger(value)) && value < limit && value >= (signed ? -limit : 0);
}

function storageOf(owner: string, dtype: Dtype): Storage {
  const storage = STORAGE[dtype];
  if (!storage)
    throw new TypeError(`${owner}: ${dtype} has no counterpart in JavaScript, so it goes in and out as bytes`);
  return storage;
}

interface ValueWriter {
  readonly bytes: Uint8Array;
  readonly write: (index: number, given: unknown) => void;
}

/** Room for `count` elements. `nameOf` says where a value stands in the caller's data. */
export function valueWriter(
  owner: string,
  count: number,
  dtype: Dtype,
  nameOf: (index: number) => string,
): ValueWriter {
  const { array, half } = storageOf(owner, dtype);
  const { category, bits } = DTYPES[dtype];
  const width = category === 'complex' ? 2 : 1;
  const stored = new array(count * width);
  const signed = !dtype.startsWith('u');
  const real = half?.encode ?? Number;
  const write = (index: number, given: unknown): void => {
    const value = typeof given === 'boolean' ? Number(given) : given;
    if (width === 2 && isComplex(value)) {
      stored[2 * index] = real(value.re);
      stored[2 * index + 1] = real(value.im);
    } else if (typeof value !== 'number' && typeof value !== 'bigint') {
      throw new TypeError(`${owner}: ${nameOf(index)} is ${quote(value)}, which is not a value of ${dtype}`);
    } else if (category === 'bool') {
      stored[index] = Number(value) === 0 ? 0 : 1;
    } else if (category !== 'integer') {
      stored[index * width] = real(Number(value));
    } else if (fitsInteger(value, bits, signed)) {
      stored[index] = bits === 64 ? BigInt(value) : Number(value);
    } else {
      throw new RangeError(`${owner}: ${nameOf(index)} is ${quote(value)}, which does not fit ${dtype}`);
    }
  };
  return { bytes: bytesOf(stored), write };
}

export function encodeValues(
  owner: string,
  values: ArrayLike<unknown>,
  dtype: Dtype,
  nameOf: (index: number) => string,
): Uint8Array {
  const { bytes, write } = valueWriter(owner, values.length, dtype, nameOf);
  for (let index = 0; index < values.length; index++) write(index, values[index]);
  return bytes;
}

/** Whether `data()` gives the dtype's 16-bit floats as 32-bit ones. */
export function isWidened(dtype: Dtype): boolean {
  return STORAGE[dtype]?.half !== undefined;
}

/** `bytes` must be the whole of its buffer, which the result may share. */
export function decodeData<D extends Dtype>(bytes: Uint8Array, dtype: D): DataOf<D> {
  const { array, half } = STORAGE[dtype] ?? ({ array: Uint8Array } as Storage);
  const stored = new array(bytes.buffer as ArrayBuffer);
  return (half ? half.decode(stored as Uint16Array) : stored) as DataOf<D>;
}

/** Gives the elements of `data()`'s result by position. */
export function valueReader(owner: string, data: Stored, dtype: Dtype): (index: number) => Value {
  storageOf(owner, dtype);
  if (dtype === 'bool') return (index) => data[index] !== 0;
  if (DTYPES[dtype].category !== 'complex') return (index) => data[index];
  return (index) => ({ re: Number(data[2 * index]), im: Number(data[2 * index + 1]) });
}
