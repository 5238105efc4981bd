// Constants and macros from the toolkit's headers, which are not read.
import { DTYPE_NAMES, DTYPES, type Dtype } from '../../../runtime/vocabulary/dtypes.js';
import type { Product } from '../../../runtime/vocabulary/products.js';
import { dtypeNamed } from '../page/vocabulary.js';
import type { Value } from './cpp/values.js';

/** Stands for the graph engine's dtypes that no aclnn tensor can have. */
const FOREIGN_DTYPE = -1000n;
const FOREIGN_DTYPES = /^DT_(QU?INT\d+|DUAL\w*|RESOURCE|STRING_REF|VARIANT|U?INT2|HIFLOAT4_SCALE|UNDEFINED)$/;

export const SUCCESS = 0n;

export const CHIPS = new Map<string, Product>([
  ['ascend910', 'atlas-training'],
  ['ascend310p', 'atlas-inference'],
  ['ascend310b', 'atlas-200i-a2'],
  ['ascend910b', 'atlas-a2'],
  ['ascend910_93', 'atlas-a3'],
  ['ascend910_95', 'ascend-950'],
  ['ascend950', 'ascend-950'],
]);

/** A dtype is its code, since attributes take dtypes as integers. Other enumerators are their names. */
export function toolkitConstant(name: string): Value | undefined {
  if (FOREIGN_DTYPES.test(name)) return FOREIGN_DTYPE;
  const dtype = name.startsWith('DT_') ? dtypeNamed(name) : undefined;
  if (dtype) return BigInt(DTYPES[dtype].code);
  if (/^(GRAPH_)?SUCCESS$/.test(name)) return SUCCESS;
  if (/^(GRAPH_)?(FAILED|PARAM_INVALID)$/.test(name)) return -1n;
  if (name === 'UNKNOWN_DIM' || name === 'UNKNOWN_DIM_NUM') return name === 'UNKNOWN_DIM' ? -1n : -2n;
  return /^(FORMAT_\w+|REQUIRED|OPTIONAL|DYNAMIC|VIRTUAL|IGNORE|ALL|DTYPE|FORMAT|SHAPE)$/.test(name) ? name : undefined;
}

/** `null` for a dtype that no tensor can have, and `undefined` for what is no dtype. */
export function dtypeOf(value: Value): Dtype | null | undefined {
  return value === FOREIGN_DTYPE ? null : DTYPE_NAMES.find((dtype) => BigInt(DTYPES[dtype].code) === value);
}

/** The prefixes of the variables that the registering macros declare. */
export const [ADDED, INFERENCE, CONFIGURED] = ['added_op_', 'inference_of_', 'config_of_'];

const MACROS: readonly (readonly [RegExp, string])[] = [
  [/^OP_ADD$/, `(op, ...) auto ${ADDED}##op = 0;`],
  [/^IMPL_OP(_INFERSHAPE)?$/, `(op) auto ${INFERENCE}##op = InferenceRegistry()`],
  [/^REGISTER_OP_AICORE_CONFIG$/, `(op, chip, make) auto ${CONFIGURED}##op##__##chip = make;`],
  [/^(OP_CHECK(_IF)?|OPS_(CHECK|ERR_IF)|OP_TILING_CHECK)$/, '(fails, log, ...) if (fails) { __VA_ARGS__; }'],
  [/^OPS?_(LOG(_?[DIWE])?|LOG_?E_\w+|CHECK_NULL_WITH_CONTEXT)$/, '(...)'],
];

export function toolkitMacro(name: string): string | undefined {
  return /^(OP|IMPL|REGISTER)/.test(name) ? MACROS.find(([pattern]) => pattern.test(name))?.[1] : undefined;
}
