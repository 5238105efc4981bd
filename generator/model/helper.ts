// Single-phase helpers: C functions that run on the host and answer through pointers.
import { isArrayKind } from '../../runtime/helper/params.js';
import type { ArrayKind, HelperParamSpec, HelperSpec } from '../../runtime/helper/spec.js';
import type { HelperFile } from '../definition/files.js';
import type { Site } from '../definition/site.js';
import { C_TYPES, isPointer } from '../definition/names.js';
import { definedBy, type Defined } from './identity.js';

export interface HelperParam extends HelperParamSpec {
  readonly direction: 'in' | 'out';
  readonly cType: string;
  readonly note?: string;
}

export interface Helper extends Defined<'helper'>, HelperSpec {
  readonly params: readonly HelperParam[];
  /** The C type of what it returns. */
  readonly result: string;
}

const ARRAY_C_TYPES: Readonly<Record<ArrayKind, string>> = {
  'float[]': 'float*',
  'int8[]': 'int8_t*',
  'uint8[]': 'uint8_t*',
  'int64[]': 'int64_t*',
  'uint64[]': 'uint64_t*',
};

const INTEGERS: readonly string[] = ['int', 'int32', 'int64', 'uint64'];

function cTypeOf({ kind, direction }: HelperParamSpec, isConst: boolean | undefined): string {
  const type = isArrayKind(kind) ? ARRAY_C_TYPES[kind] : C_TYPES[kind];
  const isRead = direction === 'in' && type.endsWith('*');
  return `${(isConst ?? isRead) ? 'const ' : ''}${type}${direction === 'out' ? '*' : ''}`;
}

function checkParam(param: HelperParam, params: readonly HelperParam[], site: Site): void {
  const { name, kind, direction, length, shape, freeWith } = param;
  const isOut = direction === 'out';
  const sibling = (other: string): HelperParam | undefined =>
    params.find((candidate) => candidate.name === other && candidate.direction === direction);
  if (param.as && !INTEGERS.includes(kind)) site.at('as').error('only an integer can hold a format or a dtype');
  if (param.optional && (isOut || !(param.as || isArrayKind(kind) || isPointer(kind)))) {
    site.at('optional').error('only an input that is a pointer, a format or a dtype can be optional');
  }
  if (!isArrayKind(kind)) {
    if (length ?? shape ?? freeWith) site.error(`${name} is not an array, so it has no length, shape or freeWith`);
    if (isOut && !INTEGERS.includes(kind)) site.error(`an output is an array or one of ${INTEGERS.join(', ')}`);
    return;
  }
  if ((length === undefined) === (shape === undefined)) site.error(`${name} needs either a length or a shape`);
  if (isOut !== (freeWith !== undefined)) site.error('an array has freeWith exactly where it is an output');
  if (length !== undefined && !INTEGERS.includes(sibling(length)?.kind ?? '')) {
    site.at('length').error(`${length} must be an integer parameter with direction ${direction}`);
  }
  const sizes = shape === undefined ? undefined : sibling(shape);
  if (shape !== undefined && (sizes?.kind !== (isOut ? 'int64[]' : 'ints') || sizes.shape)) {
    site.at('shape').error(`${shape} must be ${isOut ? 'an int64[] output with a length' : 'an ints input'}`);
  }
}

export function buildHelper(file: HelperFile): Helper {
  const { data, site } = file;
  const params = Object.entries(data.params).map(([name, written]): HelperParam => {
    const {
      type,
      const: isConst,
      direction = 'in',
      ...facts
    } = typeof written === 'string' ? { type: written } : written;
    const param = { name, kind: type, direction, ...facts };
    return { ...param, cType: cTypeOf(param, isConst) };
  });
  for (const param of params) checkParam(param, params, site.at('params', param.name));
  if (data.returns && params.some(({ direction }) => direction === 'out')) {
    site.at('returns').error('a helper with outputs returns a status');
  }
  return {
    ...definedBy(data.helper, file),
    params,
    returns: data.returns,
    result: data.returns ? C_TYPES[data.returns] : 'aclnnStatus',
  };
}
