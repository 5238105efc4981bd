// The arguments that the search can give a parameter, and its first guess at each.
import { unstatedFormat, type ResolvedParam } from '../../runtime/op/facts.js';
import type { ParamKind, ParamSpec, RuleValue, TensorInfo } from '../../runtime/op/spec.js';
import { prod } from '../../runtime/rules/index.js';
import { DTYPE_NAMES, isDtype, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { isPrivateFormat, type Format } from '../../runtime/vocabulary/formats.js';
import { fewestAxes, isScalarValue, plainScalar, ROUNDED_INT64_MAX, stridesOf } from '../../validation/sketch.js';
import type { ScalarSketch, TensorSketch } from '../../validation/sketch.js';
import type { Param } from '../model/op.js';

export type TensorValue = TensorInfo & TensorSketch;

/** Equal sizes satisfy most rules that relate two shapes, and 2 does not broadcast. */
export const USUAL_SIZE = 2;
/** Larger inputs are views of one element, so that tests stay small. */
export const MOST_ELEMENTS = 1 << 22;
const MOST_VIEWED = 2 ** 46;
export const LONGEST_LIST = 2050;
export const MOST_AXES = 32;

const COMMON_DTYPES: readonly Dtype[] = ['float32', 'float16', 'int64', 'int32', 'bfloat16', 'bool', 'int8', 'uint8'];

/** Every dtype that a tensor can have, commonest first. */
export const DTYPE_CHOICES = [...new Set([...COMMON_DTYPES, ...DTYPE_NAMES])].filter((dtype) => dtype !== 'string');

const INTEGER_DTYPES: Partial<Record<ParamKind, Dtype>> = {
  ints: 'int64',
  int64: 'int64',
  int32: 'int32',
  int: 'int32',
  int8: 'int8',
  uint64: 'uint64',
  uint32: 'uint32',
};

const FORMAT_RANKS: Partial<Record<Format, number>> = { NC: 2, NCL: 3, NCHW: 4, NHWC: 4, HWCN: 4, NCDHW: 5, NDHWC: 5 };

export function isList(kind: ParamKind): boolean {
  return kind.endsWith('s');
}

export function filled<T>(value: T, count: number): T[] {
  return new Array<T>(Math.max(count, 0)).fill(value);
}

export function isCount(value: unknown, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
}

/** The tensor as rules see it when it is passed for this parameter. */
export function tensorValue(param: ParamSpec, sketch: TensorSketch): TensorValue {
  const { dtype, shape } = sketch;
  const fitting = shape.length < fewestAxes(sketch.layout) ? undefined : sketch.layout;
  const layout = prod(shape) > MOST_ELEMENTS ? 'expanded' : fitting;
  const format = sketch.format ?? unstatedFormat(param, shape.length);
  return { dtype, shape, format, layout, strides: layout && stridesOf(shape, layout) };
}

/** The reverse: a format that the tensor would get anyway is left unstated. */
export function tensorSketch(param: ParamSpec, { dtype, shape, format, layout }: TensorValue): TensorSketch {
  return { dtype, shape, layout, format: format === unstatedFormat(param, shape.length) ? undefined : format };
}

export function resized(shape: readonly number[], rank: number): number[] {
  return [...filled(USUAL_SIZE, rank - shape.length), ...shape.slice(Math.max(shape.length - rank, 0))];
}

/** Whether a program can pass this value, or this member of a list, at all. */
function isPassable({ kind, direction }: ParamSpec, value: unknown): boolean {
  if (kind.startsWith('tensor')) {
    const { shape, dtype, format, layout } = value as TensorValue;
    if (shape.length > MOST_AXES || !shape.every((size) => Number.isSafeInteger(size) && size >= 0)) return false;
    if (prod(shape.filter(Boolean)) > MOST_VIEWED || (layout && isPrivateFormat(format))) return false;
    return dtype !== 'string' && (layout !== 'expanded' || !direction);
  }
  if (kind.startsWith('scalar')) return isScalarValue(value as ScalarSketch);
  if (kind.startsWith('bool')) return typeof value === 'boolean';
  if (kind === 'string') return typeof value === 'string' && !value.includes('\0');
  if (kind === 'dtype') return isDtype(value);
  if (kind === 'int64' && value === ROUNDED_INT64_MAX) return true;
  const dtype = INTEGER_DTYPES[kind];
  return typeof value === 'number' && (!dtype || isScalarValue({ dtype, value }));
}

function fitsFacts({ kind, allowedDtypes, ranks, formats }: ResolvedParam, value: unknown): boolean {
  const { dtype, shape, format } = (kind === 'dtype' ? { dtype: value } : value) as Partial<TensorInfo>;
  if (dtype && allowedDtypes?.includes(dtype) === false) return false;
  return !shape || (ranks?.includes(shape.length) !== false && formats?.includes(format as Format) !== false);
}

function everyMember(param: ResolvedParam, value: unknown, test: typeof fitsFacts): boolean {
  if (value === null) return param.optional === true;
  if (value === undefined) return param.direction === 'out' && (param.infer !== undefined || param.optional === true);
  if (!isList(param.kind)) return test(param, value);
  return Array.isArray(value) && value.length <= LONGEST_LIST && value.every((item) => test(param, item));
}

export function canPass(param: ResolvedParam, value: unknown): boolean {
  return everyMember(param, value, isPassable);
}

/** Whether the value has a dtype, rank and format that the parameter takes. */
export function conforms(param: ResolvedParam, value: unknown): boolean {
  return everyMember(param, value, fitsFacts);
}

export function hasEmptyTensor({ kind }: ParamSpec, value: unknown): boolean {
  return kind.startsWith('tensor') && [value ?? []].flat().some((tensor) => (tensor as TensorValue).shape.includes(0));
}

function nearest(wanted: number, options: readonly number[] | undefined): number {
  return options?.find((option) => option >= wanted) ?? options?.at(-1) ?? wanted;
}

function dtypeFor({ allowedDtypes }: ResolvedParam, wanted: Dtype, usable = (_: Dtype): boolean => true): Dtype {
  return (
    [wanted, ...DTYPE_CHOICES].find((dtype) => allowedDtypes?.includes(dtype) !== false && usable(dtype)) ?? wanted
  );
}

/** The tensor in a format that the parameter takes: its own where it can, else one that suits its rank. */
export function inAllowedFormat(param: ResolvedParam, sketch: TensorSketch): TensorValue {
  const value = tensorValue(param, sketch);
  const { formats } = param;
  if (!formats || formats.includes(value.format)) return value;
  const suited = formats.find((format) => FORMAT_RANKS[format] === sketch.shape.length);
  return { ...value, format: suited ?? (formats.includes('ND') ? 'ND' : formats[0]) };
}

function conformMember(param: ResolvedParam, value: unknown): unknown {
  if (fitsFacts(param, value)) return value;
  if (param.kind === 'dtype') return dtypeFor(param, value as Dtype);
  if (param.kind.startsWith('scalar')) {
    const scalar = value as ScalarSketch;
    return { ...scalar, dtype: dtypeFor(param, scalar.dtype, (dtype) => isScalarValue({ ...scalar, dtype })) };
  }
  const sketch = tensorSketch(param, value as TensorValue);
  const shape = resized(sketch.shape, nearest(sketch.shape.length, param.ranks));
  return inAllowedFormat(param, { ...sketch, shape, dtype: dtypeFor(param, sketch.dtype) });
}

/** The nearest value with a dtype, rank and format that the parameter takes. */
export function conformed(param: ResolvedParam, value: RuleValue): RuleValue {
  if (value === null || value === undefined || conforms(param, value)) return value;
  return (
    Array.isArray(value) ? value.map((item) => conformMember(param, item)) : conformMember(param, value)
  ) as RuleValue;
}

/** A likely value of the parameter, or of a member if it is a list. */
export function guessMember(param: ResolvedParam, { choices }: Param): unknown {
  const { kind, name, formats } = param;
  if (kind.startsWith('tensor')) {
    const labelled = formats?.includes('ND') === false ? FORMAT_RANKS[formats[0]] : undefined;
    const rank = nearest(labelled ?? 2, param.ranks);
    return conformMember(param, tensorValue(param, { dtype: 'float32', shape: resized([], rank) }));
  }
  if (kind.startsWith('scalar')) return conformMember(param, plainScalar(1));
  if (kind.startsWith('bool')) return false;
  if (kind === 'dtype') return dtypeFor(param, 'float32');
  if (kind === 'string') return choices?.[0] ?? '';
  if (!INTEGER_DTYPES[kind]) return 0.5;
  if (param.values) return Object.values(param.values)[0] ?? 0;
  if (/dim|axis|axes|pad|offset|start|begin|mode|type/i.test(name)) return 0;
  return /shape|out.*size|input.*size|^size$/i.test(name) ? USUAL_SIZE : 1;
}

/** A likely value that is not null. */
export function guessPresent(param: ResolvedParam, model: Param): RuleValue {
  const item = guessMember(param, model);
  if (!isList(param.kind)) return item as RuleValue;
  return filled(item, param.kind !== 'ints' || /shape|size|stride|pad|dilation/i.test(param.name) ? 2 : 1) as RuleValue;
}

/** What the parameter is where a caller leaves it out, if it can be left out. */
function fallback({ default: value, kind, values, direction }: ParamSpec): RuleValue {
  if (value === undefined) return direction === 'out' ? undefined : null;
  if (kind === 'scalar') return plainScalar(value as number);
  if (kind === 'scalars') return (value as number[]).map(plainScalar);
  return typeof value === 'string' && values ? values[value] : value;
}

export function guess(param: ResolvedParam, model: Param): RuleValue {
  const omitted = fallback(param);
  return conformed(param, canPass(param, omitted) ? omitted : guessPresent(param, model));
}
