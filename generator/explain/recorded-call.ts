// Reads one recorded call: a line of JSON.
import { z } from 'zod';
import type { ParamKind, RuleValue, TensorInfo } from '../../runtime/op/spec.js';
import { unstatedFormat, type ResolvedParam } from '../../runtime/op/facts.js';
import { DTYPE_NAMES, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, type Format } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { isRelease } from '../../runtime/vocabulary/releases.js';
import { UserError } from '../support/failure.js';
import { suggest } from '../support/suggest.js';

const WORDS = new Map([
  ['nan', NaN],
  ['inf', Infinity],
  ['infinity', Infinity],
]);

/** JSON cannot hold non-finite numbers or all 64-bit integers, so those come as text. */
function numberFrom(value: number | boolean | string): number | undefined {
  if (typeof value !== 'string') return Number(value);
  const word = WORDS.get(value.toLowerCase().replace(/^[+-]/, ''));
  if (word !== undefined) return value.startsWith('-') ? -word : word;
  return value.trim() === '' || Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** A known name, in any letter case. */
function oneOf<T extends string>(what: string, names: readonly string[]): z.ZodType<T> {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  return z.string().transform((name, context) => {
    const known = byLowerCase.get(name.toLowerCase());
    if (!known) context.addIssue(`unknown ${what} ${name}${suggest(name, names)}`);
    return known as T;
  });
}

const plain = z.union([z.number(), z.boolean(), z.string()], 'expected a number, true, false or text');
const number = plain.transform((value, context) => {
  const parsed = numberFrom(value);
  if (parsed === undefined) context.addIssue(`${JSON.stringify(value)} is not a number`);
  return parsed as number;
});
const whole = number.refine(Number.isInteger, 'expected a whole number');
// C callers can pass the undefined dtype and format, which no op takes.
const dtype = oneOf<Dtype>('dtype', [...DTYPE_NAMES, 'undefined']);
const format = oneOf<Format>('format', [...FORMAT_NAMES, 'UNDEFINED']);
const tensor = z.object({
  shape: z.array(whole),
  dtype,
  format: format.optional(),
  strides: z.array(whole).optional(),
});
const scalar = z.object({ value: number, dtype });

const argument = z.strictObject({
  name: z.string().optional(),
  tensor: tensor.optional(),
  tensors: z.array(tensor.nullable()).optional(),
  scalar: scalar.optional(),
  scalars: z.array(scalar).optional(),
  ints: z.array(whole).optional(),
  floats: z.array(number).optional(),
  bools: z.array(number.transform(Boolean)).optional(),
  value: plain.optional(),
  dtype: dtype.optional(),
  null: z.literal(true).optional(),
});

const call = z.object({
  op: z.string(),
  release: z.string().refine(isRelease, 'expected a release such as 9.1.0').nullish(),
  product: oneOf<(typeof PRODUCTS)[number]>('product', PRODUCTS).nullish(),
  args: z.array(argument),
});

export type RecordedCall = z.infer<typeof call>;
export type RecordedArgument = z.infer<typeof argument>;

export function parseRecordedCall(line: string): RecordedCall {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch (thrown) {
    throw new UserError(`not JSON: ${(thrown as SyntaxError).message}`);
  }
  const result = call.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new UserError(path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message);
}

const OWN_KEYS: readonly ParamKind[] = ['tensor', 'tensors', 'scalar', 'scalars', 'ints', 'floats', 'bools', 'dtype'];

function plainValue(param: ResolvedParam, value: number | boolean | string): RuleValue {
  if (param.kind === 'string') return String(value);
  const named = typeof value === 'string' && param.values && Object.hasOwn(param.values, value);
  const parsed = named ? param.values?.[value] : numberFrom(value);
  if (parsed === undefined) {
    throw new UserError(
      `${param.name} is ${JSON.stringify(value)}, not a number${suggest(String(value), Object.keys(param.values ?? {}))}`,
    );
  }
  return param.kind === 'bool' ? Boolean(parsed) : parsed;
}

export function isLeftOut(arg: RecordedArgument): boolean {
  return Object.keys(arg).every((key) => key === 'name');
}

function leftOut(param: ResolvedParam): RuleValue {
  if (param.direction === 'out') return undefined;
  if (param.default === undefined) {
    if (param.optional) return null;
    throw new UserError(`${param.name} has no value; only an output or an input with a default may go without`);
  }
  if (param.kind !== 'scalar') return param.default;
  const value = Number(param.default);
  return { value, dtype: typeof param.default === 'boolean' ? 'bool' : Number.isInteger(value) ? 'int64' : 'float64' };
}

/** An argument as rules see it. */
export function ruleValueOf(param: ResolvedParam, arg: RecordedArgument): RuleValue {
  const keys = Object.keys(arg).filter((key) => key !== 'name');
  const wanted = OWN_KEYS.includes(param.kind) ? param.kind : 'value';
  if (isLeftOut(arg)) return leftOut(param);
  if (keys.length > 1 || (keys[0] !== wanted && keys[0] !== 'null')) {
    throw new UserError(`${param.name} has type ${param.kind}, so it takes "${wanted}", not "${keys.join('" and "')}"`);
  }
  const complete = (info: z.infer<typeof tensor>): TensorInfo => ({
    ...info,
    format: info.format ?? unstatedFormat(param, info.shape.length),
  });
  if (arg.tensor) return complete(arg.tensor);
  // The library treats a null member as it treats a null list.
  if (arg.tensors) return arg.tensors.every((member) => member !== null) ? arg.tensors.map(complete) : null;
  if (arg.value !== undefined) return plainValue(param, arg.value);
  return arg.scalar ?? arg.scalars ?? arg.ints ?? arg.floats ?? arg.bools ?? arg.dtype ?? null;
}
