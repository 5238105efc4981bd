// Checks one argument of each kind against what its C type can hold.
import { isTypedArray } from 'node:util/types';
import { CannError, quote } from '../errors.js';
import { NULL_POINTER } from '../statuses.js';
import { fitsInteger } from '../tensor/elements.js';
import { Scalar } from '../tensor/scalar.js';
import { Tensor, unusable } from '../tensor/tensor.js';
import { isDtype, type Dtype } from '../vocabulary/dtypes.js';
import type { Slot } from './slot.js';
import type { ParamKind, RuleValue, ScalarInfo, TensorInfo } from './spec.js';

const INTEGER_BITS: Partial<Record<ParamKind, number>> = { int8: 8, int: 32, int32: 32, uint32: 32 };
/** The kinds that C passes by value, and that therefore have no null. */
const BY_VALUE = /^(u?int\d*|bool|double|float|dtype)$/;
/** Far more than any op takes. A list is copied on the heap, where a much longer one would abort the engine. */
const LONGEST_LIST = 2 ** 20;

export function nullArgument(slot: Slot, member?: number): CannError {
  const name = member === undefined ? slot.name : `${slot.name}[${member}]`;
  const status = slot.param.nullStatus ?? NULL_POINTER;
  const fault = BY_VALUE.test(slot.kind) ? 'is missing' : 'must not be null';
  return new CannError(`${name} ${fault}`, { op: slot.symbol, param: slot.name, status });
}

function wrongType(slot: Slot, expected: string, value: unknown, member?: number): Error {
  if (value === null || value === undefined) return nullArgument(slot, member);
  const hint = value instanceof Promise ? ' (is an await missing?)' : '';
  return new TypeError(`${slot.label(member)} must be ${expected}, not ${quote(value)}${hint}`);
}

export function asTensor(slot: Slot, value: unknown, member?: number): Tensor {
  if (!(value instanceof Tensor)) throw wrongType(slot, 'a Tensor', value, member);
  if (value.block === undefined) throw unusable(slot.label(member), value);
  return value as Tensor;
}

export function checkListLength(label: string, { length }: ArrayLike<unknown>): void {
  if (length > LONGEST_LIST) throw new RangeError(`${label} has ${length} items (allowed: ${LONGEST_LIST})`);
}

export function asList(slot: Slot, value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value) || isTypedArray(value)) return value as ArrayLike<unknown>;
  throw wrongType(slot, 'an array', value);
}

function asWideInteger(slot: Slot, given: unknown, member?: number): number | bigint {
  const { values } = slot.param;
  const value = typeof given === 'string' && values && Object.hasOwn(values, given) ? values[given] : given;
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    const modes = values ? ` or one of ${Object.keys(values).map(quote).join(', ')}` : '';
    throw wrongType(slot, `an integer${modes}`, value, member);
  }
  const [bits, signed] = [INTEGER_BITS[slot.kind] ?? 64, !slot.kind.startsWith('u')];
  if (fitsInteger(value, bits, signed)) return value;
  throw new RangeError(`${slot.label(member)} is ${quote(value)}, which does not fit ${signed ? '' : 'u'}int${bits}`);
}

export function asInteger(slot: Slot, value: unknown, member?: number): number | bigint {
  const isInt32 = typeof value === 'number' && (value | 0) === value;
  const surelyFits = isInt32 && (slot.kind === 'ints' || slot.kind === 'int64' || (value >= 0 && value < 128));
  return surelyFits ? value : asWideInteger(slot, value, member);
}

export function asReal(slot: Slot, value: unknown, member?: number): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  throw wrongType(slot, 'a number', value, member);
}

export function asBoolean(slot: Slot, value: unknown, member?: number): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(slot, 'a boolean', value, member);
}

export function asString(slot: Slot, value: unknown): string {
  if (typeof value === 'string' && !value.includes('\0')) return value;
  throw wrongType(slot, 'a string with no zero character', value);
}

export function asDtype(slot: Slot, value: unknown): Dtype {
  if (isDtype(value)) return value;
  throw wrongType(slot, "a dtype, such as 'float32'", value);
}

/** The dtype in which a bare value goes as a scalar. */
export function scalarDtype(slot: Slot, value: unknown, member?: number): 'int64' | 'uint64' | 'float64' | 'bool' {
  if (typeof value === 'number')
    return Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63 ? 'int64' : 'float64';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value !== 'bigint') throw wrongType(slot, 'a number, a bigint, a boolean or a scalar()', value, member);
  if (fitsInteger(value, 64, true)) return 'int64';
  if (fitsInteger(value, 64, false)) return 'uint64';
  throw new RangeError(`${slot.label(member)} is ${quote(value)}, which does not fit 64 bits`);
}

function tensorInfo(slot: Slot, value: unknown, member?: number): TensorInfo {
  return slot.infoOf(asTensor(slot, value, member).layout);
}

function scalarInfo(slot: Slot, given: unknown, member?: number): ScalarInfo {
  const isStated = given instanceof Scalar;
  const dtype = isStated ? (given as Scalar).dtype : scalarDtype(slot, given, member);
  const held = isStated ? (given as Scalar).value : given;
  const value = typeof held === 'object' ? (held as { re: number }).re : Number(held);
  return { dtype, value, exact: typeof held === 'bigint' && !Number.isSafeInteger(value) ? held : undefined };
}

function integerInfo(slot: Slot, value: unknown, member?: number): number {
  return Number(asInteger(slot, value, member));
}

export function mapList<T>(slot: Slot, value: unknown, convert: (slot: Slot, item: unknown, member: number) => T): T[] {
  const list = asList(slot, value);
  if (list.length > LONGEST_LIST) checkListLength(slot.label(), list);
  const converted = new Array<T>(list.length);
  for (let member = 0; member < converted.length; member++) converted[member] = convert(slot, list[member], member);
  return converted;
}

/** An argument as rules see it. */
export function ruleValue(slot: Slot, value: unknown): RuleValue {
  if (value === null || value === undefined) return value;
  switch (slot.kind) {
    case 'tensor':
      return tensorInfo(slot, value);
    case 'scalar':
      return scalarInfo(slot, value);
    case 'ints':
      return mapList(slot, value, integerInfo);
    case 'tensors':
      return mapList(slot, value, tensorInfo);
    case 'scalars':
      return mapList(slot, value, scalarInfo);
    case 'floats':
      return mapList(slot, value, asReal);
    case 'bools':
      return mapList(slot, value, asBoolean);
    case 'bool':
      return asBoolean(slot, value);
    case 'double':
    case 'float':
      return asReal(slot, value);
    case 'string':
      return asString(slot, value);
    case 'dtype':
      return asDtype(slot, value);
    default:
      return integerInfo(slot, value);
  }
}

export function ruleValues(slots: readonly Slot[], values: readonly unknown[]): RuleValue[] {
  const seen = new Array<RuleValue>(slots.length);
  for (let index = 0; index < slots.length; index++) seen[index] = ruleValue(slots[index], values[index]);
  return seen;
}
