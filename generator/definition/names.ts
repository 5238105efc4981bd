import type { Direction, ParamKind } from '../../runtime/op/spec.js';

/** `aclnnNLLLoss` gives `nllLoss`; `aclnnLSTM`, `lstm`; `aclnnSWhere`, `sWhere`. */
export function wrapperName(symbol: string): string {
  return symbol.replace(/^acl(nn)?/, '').replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (capitals) => capitals.toLowerCase());
}

/** Each kind's C type, without `const`. */
export const C_TYPES: Readonly<Record<ParamKind, string>> = {
  tensor: 'aclTensor*',
  tensors: 'aclTensorList*',
  scalar: 'aclScalar*',
  scalars: 'aclScalarList*',
  ints: 'aclIntArray*',
  floats: 'aclFloatArray*',
  bools: 'aclBoolArray*',
  int64: 'int64_t',
  int32: 'int32_t',
  int: 'int',
  int8: 'int8_t',
  uint64: 'uint64_t',
  uint32: 'uint32_t',
  bool: 'bool',
  double: 'double',
  float: 'float',
  string: 'char*',
  dtype: 'aclDataType',
};

export const PARAM_KINDS = Object.keys(C_TYPES) as [ParamKind, ...ParamKind[]];

export function isPointer(kind: ParamKind): boolean {
  return C_TYPES[kind].endsWith('*');
}

/** Unless a definition says otherwise, exactly the pointers that the op only reads are `const`. */
export function isConstByDefault(kind: ParamKind, direction: Direction): boolean {
  return isPointer(kind) && direction === 'in';
}

export function cTypeOf(kind: ParamKind, isConst: boolean): string {
  return `${isConst ? 'const ' : ''}${C_TYPES[kind]}`;
}
