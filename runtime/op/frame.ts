// The source with which specialize.ts handles an argument of each kind, where its value is of the commonest sort.
// The words are those that encode.ts would write.
import { DTYPES } from '../vocabulary/dtypes.js';
import type { Slot } from './slot.js';
import type { ParamKind } from './spec.js';
import { Tag } from './wire.js';

/** Each function takes the name of the argument's variable. Its slot's variable is that name and `Slot`. */
export interface Handling {
  readonly mostWords: number;
  /** A condition that cannot throw. */
  accepts(name: string): string;
  /** The value as rules see it. */
  seen?(name: string, slot: Slot): string;
  /** Statements that write to `halves` or `doubles` from the half `at` on. */
  write(name: string): string;
}

/** Also a mask, which keeps a list whose length changes under us inside the frame. */
const LONGEST_INTS = 15;

export const pair = (low: number | string, high: number | string): string =>
  `halves[at++] = ${low}; halves[at++] = ${high};`;
const integer = (value: string): string => pair(value, `${value} >> 31`);
const double = (value: string): string => `wire.doubles[at >> 1] = ${value}; at += 2;`;
const isInt32 = (name: string): string => `typeof ${name} === 'number' && (${name} | 0) === ${name}`;

function plain(accepts: Handling['accepts'], write: Handling['write']): Handling {
  return { mostWords: 2, accepts, write: (name) => pair(Tag.plain, 0) + write(name) };
}

const wide = plain(isInt32, integer);
const narrow = plain((name) => `${isInt32(name)} && ${name} >= 0 && ${name} < 128`, integer);
const real = plain((name) => `typeof ${name} === 'number'`, double);

export function areFewInts(value: unknown): boolean {
  if (!Array.isArray(value) || value.length > LONGEST_INTS) return false;
  for (let member = 0; member < value.length; member++) {
    if (typeof value[member] !== 'number' || (value[member] | 0) !== value[member]) return false;
  }
  return true;
}

export const HANDLING: Partial<Record<ParamKind, Handling>> = {
  ...{ int64: wide, int32: wide, int: wide, int8: narrow, uint32: narrow, uint64: narrow, double: real, float: real },
  bool: plain(
    (name) => `typeof ${name} === 'boolean'`,
    (name) => pair(`${name} ? 1 : 0`, 0),
  ),
  dtype: plain(
    (name) => `isDtype(${name})`,
    (name) => integer(`DTYPES[${name}].code`),
  ),
  tensor: {
    mostWords: 3,
    accepts: (name) => `${name} instanceof Tensor && ${name}.block !== undefined`,
    seen: (name, slot) => (slot.passesAsUsual ? `${name}.layout` : `${name}Slot.infoOf(${name}.layout)`),
    write: (name) =>
      pair(Tag.tensor, `${name}Format`) + pair(`${name}Memory`, `${name}Place`) + double(`${name}Offset`),
  },
  ints: {
    mostWords: 1 + LONGEST_INTS,
    accepts: (name) => `areFewInts(${name})`,
    write: (name) => `{
      const count = ${name}.length & ${LONGEST_INTS};
      ${pair(Tag.ints, 'count')}
      for (let member = 0; member < count; member++) {
        const item = ${name}[member];
        halves[at + 2 * member] = item;
        halves[at + 2 * member + 1] = item >> 31;
      }
      at += 2 * count;
    }`,
  },
  scalar: {
    mostWords: 3,
    accepts: (name) => `typeof ${name} === 'number' && ((${name} | 0) === ${name} || !Number.isInteger(${name}))`,
    seen: (name) => `({ dtype: (${name} | 0) === ${name} ? 'int64' : 'float64', value: ${name} })`,
    write: (name) => `
      if ((${name} | 0) === ${name}) { ${pair(Tag.scalar, DTYPES.int64.code)} ${integer(name)} }
      else { ${pair(Tag.scalar, DTYPES.float64.code)} ${double(name)} }
      ${pair(0, 0)}`,
  },
};
