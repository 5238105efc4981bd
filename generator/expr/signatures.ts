// The functions, members and methods that expressions may use. Nothing else can be reached from a definition.
import type * as rules from '../../runtime/rules/index.js';
import type { ValueType } from './expr.js';

/** `T` is any one type. With `rest`, the last parameter repeats. */
export interface Signature {
  readonly params: readonly (ValueType | 'T')[];
  readonly result: ValueType | 'T';
  readonly rest?: boolean;
}

type Name = keyof typeof rules;

function each(names: readonly Name[], signature: Signature): [Name, Signature][] {
  return names.map((name) => [name, signature]);
}

export const FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  ...each(['abs', 'ceil', 'floor', 'fround', 'log2', 'round', 'sqrt', 'trunc'], {
    params: ['number'],
    result: 'number',
  }),
  ...each(['isFinite', 'isNaN', 'isWhole'], { params: ['number'], result: 'boolean' }),
  ...each(['min', 'max'], { params: ['number'], rest: true, result: 'number' }),
  ...each(['ceilDiv', 'floorDiv', 'alignUp', 'axis'], { params: ['number', 'number'], result: 'number' }),
  ...each(['isAxis'], { params: ['number', 'number'], result: 'boolean' }),
  ...each(['sum', 'prod'], { params: ['number[]'], result: 'number' }),
  ...each(['range'], { params: ['number'], result: 'number[]' }),
  ...each(['rangeLength'], { params: ['scalar', 'scalar', 'scalar', 'boolean'], result: 'number' }),
  ...each(['sorted'], { params: ['number[]'], result: 'number[]' }),
  ...each(['repeat'], { params: ['T', 'number'], result: 'T[]' }),
  ...each(['reversed'], { params: ['T[]'], result: 'T[]' }),
  ...each(['distinct'], { params: ['T[]'], result: 'boolean' }),
  ...each(['fail'], { params: ['string'], result: 'never' }),
  ...each(['isFloat', 'isInteger', 'isComplex'], { params: ['dtype'], result: 'boolean' }),
  ...each(['toFloat', 'toReal', 'toComplex'], { params: ['dtype'], result: 'dtype' }),
  ...each(['bits', 'dtypeCode'], { params: ['dtype'], result: 'number' }),
  ...each(['dtypeFromCode'], { params: ['number'], result: 'dtype' }),
  ...each(['canCast'], { params: ['dtype', 'dtype'], result: 'boolean' }),
  ...each(['promote'], { params: ['dtype'], rest: true, result: 'dtype' }),
  ...each(['promotable'], { params: ['dtype'], rest: true, result: 'boolean' }),
  ...each(['promoteScalar'], { params: ['dtype', 'dtype'], result: 'dtype' }),
  ...each(['isPrivateFormat'], { params: ['format'], result: 'boolean' }),
  ...each(['broadcast'], { params: ['number[]'], rest: true, result: 'number[]' }),
  ...each(['broadcastable'], { params: ['number[]'], rest: true, result: 'boolean' }),
  ...each(['sizeAt'], { params: ['number[]', 'number'], result: 'number' }),
  ...each(['withSize', 'insertAxis'], { params: ['number[]', 'number', 'number'], result: 'number[]' }),
  ...each(['reduce'], { params: ['number[]', 'number[]', 'boolean'], result: 'number[]' }),
  ...each(['permute', 'matmulShape'], { params: ['number[]', 'number[]'], result: 'number[]' }),
  ...each(['windowCount'], { params: ['number', 'number', 'number', 'number', 'number', 'boolean'], result: 'number' }),
]);

export const MEMBERS: Partial<Record<ValueType, ReadonlyMap<string, ValueType>>> = {
  tensor: new Map([
    ['shape', 'number[]'],
    ['strides', 'number[]'],
    ['rank', 'number'],
    ['numel', 'number'],
    ['empty', 'boolean'],
    ['contiguous', 'boolean'],
    ['dtype', 'dtype'],
    ['format', 'format'],
  ]),
  scalar: new Map([
    ['value', 'number'],
    ['dtype', 'dtype'],
  ]),
  string: new Map([['length', 'number']]),
};

export const LIST_MEMBERS: ReadonlyMap<string, ValueType> = new Map([['length', 'number']]);

export const STRING_METHODS: ReadonlyMap<string, Signature> = new Map([
  ['includes', { params: ['string'], result: 'boolean' }],
  ['startsWith', { params: ['string'], result: 'boolean' }],
  ['endsWith', { params: ['string'], result: 'boolean' }],
  ['split', { params: ['string'], result: 'string[]' }],
  ['toLowerCase', { params: [], result: 'string' }],
]);

export const LAMBDA_METHODS = ['map', 'flatMap', 'filter', 'every', 'some', 'findIndex'];
export const LIST_METHODS = [...LAMBDA_METHODS, 'includes', 'indexOf', 'slice'];
