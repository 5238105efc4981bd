// What C++ expressions evaluate to. Integers are bigints, and floating-point values are numbers.
import type { Budget } from './limits.js';

/** What the source does not settle. */
export const UNKNOWN = Symbol('unknown');

export type Value = bigint | number | boolean | string | null | typeof UNKNOWN | List | Pointer | Callable | Native;

/** A variable, an item or a temporary. */
export interface Cell {
  value: Value;
  readonly isConst?: boolean;
}

export type Callable = (args: readonly Cell[], line: number) => Cell;

/** Any container, pair or plain struct. A map holds pairs. */
export class List {
  constructor(
    public cells: Cell[],
    readonly shape: { readonly isMap?: boolean; readonly fields?: readonly string[] } = {},
  ) {}
}

/** With `offset`, an iterator over the list in `target`. */
export class Pointer {
  constructor(
    readonly target: Cell,
    readonly offset?: number,
  ) {}
}

/** An object of the toolkit's, which the reader plays. */
export abstract class Native {
  /** `undefined` for a method that it does not know. */
  abstract call(method: string, args: readonly Value[], line: number): Value | undefined;
  /** Code that could not be read, `what`, may have changed it. */
  spoil?(what: string, line: number): void;
  copy?(): Native;
  assign?(value: Value, line: number): void;
  /** `this` is one of the two operands. */
  operate?(operator: string, left: Value, right: Value): Value;
  /** Whether it stands for a number, and so is no answer to a condition. */
  readonly isSymbolic: boolean = false;
}

export function listOf(values: readonly Value[], shape?: List['shape']): List {
  return new List(
    values.map((value) => ({ value })),
    shape,
  );
}

export function itemsOf(value: Value | undefined): Value[] | undefined {
  return value instanceof List ? value.cells.map((cell) => cell.value) : undefined;
}

/** The list in `{list}`. */
export function unwrapped(value: Value | undefined): List | undefined {
  const items = itemsOf(value);
  return items?.length === 1 && items[0] instanceof List ? items[0] : undefined;
}

export function copyOf(value: Value, budget: Budget): Value {
  budget.spend();
  if (value instanceof Native) return value.copy?.() ?? value;
  if (!(value instanceof List)) return value;
  return listOf(
    value.cells.map((cell) => copyOf(cell.value, budget)),
    value.shape,
  );
}

export function pointee(cell: Cell): Cell {
  const { value } = cell;
  if (!(value instanceof Pointer)) return cell;
  if (value.offset === undefined) return value.target;
  return (value.target.value instanceof List && value.target.value.cells[value.offset]) || { value: UNKNOWN };
}

export function truthOf(value: Value): boolean | undefined {
  if (value === UNKNOWN || (value instanceof Native && value.isSymbolic)) return undefined;
  return typeof value === 'string' || Boolean(value);
}

const LONGEST_STRING = 10_000;

function compare<T>(operator: string, left: T, right: T): boolean | undefined {
  const [less, more] = [left < right, left > right];
  const results = { '<': less, '>': more, '<=': !more, '>=': !less, '==': !less && !more, '!=': less || more };
  return results[operator as keyof typeof results] as boolean | undefined;
}

const ON_INTEGERS = new Map<string, (left: bigint, right: bigint) => bigint | undefined>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => (right ? left / right : undefined)],
  ['%', (left, right) => (right ? left % right : undefined)],
  ['&', (left, right) => left & right],
  ['|', (left, right) => left | right],
  ['^', (left, right) => left ^ right],
  ['<<', (left, right) => left << (right & 63n)],
  ['>>', (left, right) => left >> (right & 63n)],
]);

function onNumbers(operator: string, left: bigint | number, right: bigint | number): Value | undefined {
  if (typeof left === 'bigint' && typeof right === 'bigint') {
    const result = ON_INTEGERS.get(operator)?.(left, right);
    return result === undefined ? undefined : BigInt.asIntN(64, result);
  }
  const [a, b] = [Number(left), Number(right)];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator];
}

export function operate(operator: string, first: Value, second: Value): Value {
  const operands: Value[] = [first, second];
  const [left, right] = operands.map((value): Value => (typeof value === 'boolean' ? BigInt(value) : value));
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (left === null || right === null) return compare(operator, left === null, right === null) ?? UNKNOWN;
  const native = [left, right].find((value) => value instanceof Native);
  if (native) return native.operate?.(operator, left, right) ?? UNKNOWN;
  if (left instanceof Pointer && left.offset !== undefined) {
    if (right instanceof Pointer) return operate(operator, BigInt(left.offset), BigInt(right.offset ?? -1));
    const moved = operate(operator, BigInt(left.offset), right);
    return typeof moved === 'bigint' ? new Pointer(left.target, Number(moved)) : UNKNOWN;
  }
  if (typeof left === 'string' && typeof right === 'string') {
    const joins = operator === '+' && left.length + right.length <= LONGEST_STRING;
    return joins ? left + right : (compare(operator, left, right) ?? UNKNOWN);
  }
  if (!isNumber(left) || !isNumber(right)) return UNKNOWN;
  return compare(operator, left, right) ?? onNumbers(operator, left, right) ?? UNKNOWN;
}

export function isNumber(value: Value | undefined): value is bigint | number {
  return typeof value === 'bigint' || typeof value === 'number';
}

/** As C++ converts to an arithmetic type; `undefined` where the type is not one. */
export function toArithmetic(type: string, value: Value): Value | undefined {
  const integer = /^(?:(u?)int(8|16|32|64)_t|(unsigned ?)?(?:int|(long.*))?|size_t)$/.exec(type);
  if (!integer && !/^(float|double|bool)$/.test(type)) return undefined;
  if (value instanceof Native) return value.isSymbolic && integer ? value : UNKNOWN;
  if (type === 'bool') return truthOf(value) ?? UNKNOWN;
  if (!isNumber(value) && typeof value !== 'boolean') return UNKNOWN;
  // A float keeps the digits that were written: the op narrows it again.
  if (!integer) return Number(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return UNKNOWN;
  const whole = BigInt(typeof value === 'number' ? Math.trunc(value) : value);
  const bits = Number(integer[2] || (integer[4] || type === 'size_t' ? 64 : 32));
  return (integer[1] || integer[3]) && bits < 64 ? BigInt.asUintN(bits, whole) : BigInt.asIntN(bits, whole);
}
