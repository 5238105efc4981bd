// CANN's promotion and casting, as its base library behaves.
import { DTYPE_NAMES, DTYPES, type Dtype } from '../vocabulary/dtypes.js';
import { fail } from './failure.js';

const CATEGORY_ORDER = ['bool', 'integer', 'float', 'complex'];

/** Recorded calls can name dtypes that no tensor can have, such as `undefined`. */
function factsOf(dtype: Dtype): { code: number; bits: number; category: string } {
  return DTYPES[dtype] ?? { code: -1, bits: 0, category: 'opaque' };
}

function height(dtype: Dtype): number {
  return CATEGORY_ORDER.indexOf(factsOf(dtype).category);
}

export function bits(dtype: Dtype): number {
  return factsOf(dtype).bits;
}

export function dtypeCode(dtype: Dtype): number {
  return factsOf(dtype).code;
}

export function dtypeFromCode(code: number): Dtype {
  return DTYPE_NAMES.find((dtype) => DTYPES[dtype].code === code) ?? fail(`${code} is not an aclDataType`);
}

/** The 8-, 6- and 4-bit floats count too. */
export function isFloat(dtype: Dtype): boolean {
  return dtype.includes('float');
}

/** The packed integers count too. */
export function isInteger(dtype: Dtype): boolean {
  return factsOf(dtype).category === 'integer' || dtype === 'int4' || dtype === 'uint1';
}

export function isComplex(dtype: Dtype): boolean {
  return factsOf(dtype).category === 'complex';
}

/** What PyTorch computes a transcendental function in: booleans and integers become float32. */
export function toFloat(dtype: Dtype): Dtype {
  return dtype === 'bool' || isInteger(dtype) ? 'float32' : dtype;
}

export function toReal(dtype: Dtype): Dtype {
  if (!isComplex(dtype)) return dtype;
  return dtype === 'complex32' ? 'float16' : dtype === 'complex64' ? 'float32' : 'float64';
}

export function toComplex(dtype: Dtype): Dtype {
  if (isComplex(dtype)) return dtype;
  return dtype === 'float16' ? 'complex32' : dtype === 'float64' ? 'complex128' : 'complex64';
}

export function canCast(from: Dtype, to: Dtype): boolean {
  if (isComplex(from) && !isComplex(to)) return false;
  // The base library lets any float be cast to a packed integer, and hifloat4 to every integer.
  if (isFloat(from) && from !== 'hifloat4' && factsOf(to).category === 'integer') return false;
  return to !== 'bool' || from === 'bool';
}

function isWideUnsigned(dtype: Dtype): boolean {
  return dtype === 'uint16' || dtype === 'uint32' || dtype === 'uint64';
}

function promotePair(a: Dtype, b: Dtype): Dtype | undefined {
  if (a === b) return a;
  if (isWideUnsigned(a) && (b === 'complex64' || b === 'complex128')) return a === 'uint64' ? 'complex128' : b;
  if (height(a) < 0 || height(b) < 0 || isWideUnsigned(a) || isWideUnsigned(b)) return undefined;
  const [low, high] = height(a) <= height(b) ? [a, b] : [b, a];
  if (isFloat(low) && isComplex(high)) return promotePair(toComplex(low), high);
  if (height(low) < height(high)) return high;
  if (bits(a) === bits(b)) return isFloat(a) ? 'float32' : 'int16';
  return bits(a) > bits(b) ? a : b;
}

function promoteAll(dtypes: readonly Dtype[]): Dtype | undefined {
  let result: Dtype | undefined = dtypes[0];
  for (let index = 1; index < dtypes.length && result; index++) result = promotePair(result, dtypes[index]);
  return result;
}

export function promotable(...dtypes: Dtype[]): boolean {
  return promoteAll(dtypes) !== undefined;
}

export function promote(...dtypes: Dtype[]): Dtype {
  return promoteAll(dtypes) ?? fail(`${dtypes.join(' and ') || 'no dtypes'} cannot be promoted to one dtype`);
}

/** As `height`, with the narrow floats and packed integers among their own kind. */
function classOf(dtype: Dtype): number {
  return height(isFloat(dtype) ? 'float32' : isInteger(dtype) ? 'int32' : dtype);
}

/** The tensor's dtype, unless the scalar's class is higher. */
export function promoteScalar(tensor: Dtype, scalar: Dtype): Dtype {
  if (classOf(scalar) <= classOf(tensor)) return tensor;
  if (isComplex(scalar)) return toComplex(tensor);
  return promote(tensor, isFloat(scalar) ? 'float32' : scalar);
}
