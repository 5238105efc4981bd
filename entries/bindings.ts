// What generated code imports. Programs have no need of it.
export type { Stream } from '../runtime/device/stream.js';
export { bindHelper } from '../runtime/helper/helper.js';
export { bind } from '../runtime/op/bind.js';
export { requireContract, type SpecSource } from '../runtime/op/contract.js';
export type * from '../runtime/op/contract-1.js';
export type { Direction, InferredTensor, Literal, ParamFacts, ParamKind, Refusal } from '../runtime/op/spec.js';
export type { RuleValue, ScalarInfo, TensorInfo } from '../runtime/op/spec.js';
export type * from '../runtime/op/types.js';
export * as rules from '../runtime/rules/index.js';
export type { Scalar } from '../runtime/tensor/scalar.js';
export type { Tensor } from '../runtime/tensor/tensor.js';
export type { Dtype } from '../runtime/vocabulary/dtypes.js';
export type { Format } from '../runtime/vocabulary/formats.js';
export { bindSingleOp } from '../runtime/aclop/typed.js';
export type * from '../runtime/aclop/types.js';
