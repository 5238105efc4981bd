// The `aclop` namespace, but for the generated `aclop.ops`.
export type { Attr, AttrValues } from './attributes.js';
export type { Call, CompileOptions } from './call.js';
export { setCompileOption, type CompileOptionValues } from './compile-options.js';
export type { Handle } from './handle.js';
export { constant, host, type ConstantOptions, type HostOptions, type HostTensor } from './host-tensor.js';
export type { Input, Operand } from './operands.js';
export { TensorDesc, type DimRange, type TensorDescOptions } from './tensor-desc.js';
export { compile, compileAndExecute, createHandle, execute, inferShape, load, setModelDir } from './untyped.js';
