import { quote } from '../errors.js';
import { checkListLength } from '../op/arguments.js';
import { fitsInteger } from '../tensor/elements.js';
import { ATTR_TYPES } from '../vocabulary/attr-types.js';
import { DTYPES, isDtype, type Dtype } from '../vocabulary/dtypes.js';
import { isCString, type NativeAttribute } from './library.js';

type Integer = number | bigint;

/** What each of CANN's attribute types holds. */
export interface AttrValues {
  bool: boolean;
  int: Integer;
  float: number;
  string: string;
  dtype: Dtype;
  bools: readonly boolean[];
  ints: readonly Integer[];
  floats: readonly number[];
  strings: readonly string[];
  dtypes: readonly Dtype[];
  intLists: readonly (readonly Integer[])[];
}

export type AttrType = keyof AttrValues;

/** A value under the name of its type, such as `{ float: 2 }`. A boolean, a bigint or a string can also stand alone. */
export type Attr = boolean | bigint | string | { [T in AttrType]: { readonly [Key in T]: AttrValues[T] } }[AttrType];

const BARE_TYPES: Readonly<Record<string, AttrType | undefined>> = { boolean: 'bool', bigint: 'int', string: 'string' };

const ITEMS: Readonly<Record<string, readonly [wanted: string, accepts: (item: unknown) => boolean]>> = {
  bool: ['a boolean', (item) => typeof item === 'boolean'],
  int: [
    'an integer that fits int64',
    (item) => Number.isSafeInteger(item) || (typeof item === 'bigint' && fitsInteger(item, 64, true)),
  ],
  float: [
    'a number that fits float32',
    (item) => typeof item === 'number' && Number.isFinite(Math.fround(item)) === Number.isFinite(item),
  ],
  string: ['a string with no NUL', isCString],
  dtype: ['a dtype', isDtype],
};

function listOf(label: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError(`${label} must be an array, not ${quote(value)}`);
  checkListLength(label, value);
  return Array.from(value as unknown[]);
}

/** Checks a value against its type. `label` names it in an error. */
export function encodeAttribute(label: string, name: string, type: AttrType, value: unknown): NativeAttribute {
  const itemType = type.replace(/(Lists|s)$/, '');
  const rows =
    type === 'intLists'
      ? listOf(label, value).map((row) => listOf(`each item of ${label}`, row))
      : [type === itemType ? [value] : listOf(label, value)];
  const [wanted, accepts] = ITEMS[itemType];
  for (const item of rows.flat()) {
    if (!accepts(item))
      throw new TypeError(`${label} ${type === itemType ? 'is' : 'holds'} ${quote(item)}, which is not ${wanted}`);
  }
  const encoded = { name, type, ints: [], floats: [], strings: [] };
  if (itemType === 'float') return { ...encoded, floats: rows[0] as number[] };
  if (itemType === 'string') return { ...encoded, strings: rows[0] as string[] };
  const toInteger = (item: unknown): bigint => BigInt(isDtype(item) ? DTYPES[item].code : (item as Integer | boolean));
  return { ...encoded, ints: rows.map((row) => row.map(toInteger)) };
}

export function encodeAttributes(owner: string, attrs: unknown = {}): NativeAttribute[] {
  if (typeof attrs !== 'object' || attrs === null || Array.isArray(attrs) || attrs instanceof Map) {
    throw new TypeError(`${owner}: attrs must be an object keyed by name, not ${quote(attrs)}`);
  }
  return Object.entries(attrs as Record<string, unknown>).flatMap(([name, attr]) => {
    if (attr === undefined) return [];
    const label = `${owner}: attrs.${name}`;
    if (!isCString(name)) throw new TypeError(`${owner}: the attribute name ${quote(name)} holds a NUL`);
    const bare = BARE_TYPES[typeof attr];
    if (bare) return encodeAttribute(label, name, bare, attr);
    const entries: [string, unknown][] = typeof attr === 'object' && attr !== null ? Object.entries(attr) : [];
    const type = ATTR_TYPES.find((known) => entries.length === 1 && known === entries[0][0]);
    if (type) return encodeAttribute(label, name, type, entries[0][1]);
    const forms = Array.isArray(attr) ? '{ ints: […] } or { floats: […] }' : '{ int: … } or { float: … }';
    throw new TypeError(
      `${label} is ${quote(attr)}, which does not say its type; write ${forms} (types: ${ATTR_TYPES.join(', ')})`,
    );
  });
}
