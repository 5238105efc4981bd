import * as ops from '../generated/ops/index.js';
import { copyViewsWith } from '../runtime/op/bind.js';

copyViewsWith(ops.inplaceCopy);

export { ops };
export * as aclop from './aclop.js';

export { info, type Info } from '../runtime/backend/backend.js';
export { configure, type Settings } from '../runtime/config.js';
export { device, Device, deviceCount, synchronize } from '../runtime/device/device.js';
export type { WaitOptions } from '../runtime/device/timeout.js';
export { Event, Stream } from '../runtime/device/stream.js';
export { CannError } from '../runtime/errors.js';
export { emptyCache, memoryStats, type MemoryStats } from '../runtime/memory/allocator.js';
export { scope } from '../runtime/memory/scope.js';
export { supports } from '../runtime/op/bind.js';
export { prepare, type Plan } from '../runtime/op/plan.js';
export type { Target } from '../runtime/op/types.js';
export { empty, ones, tensor, zeros } from '../runtime/tensor/create.js';
export type { DataOptions, TensorData, TensorOptions } from '../runtime/tensor/create.js';
export type { Complex, DataOf, ValueOf } from '../runtime/tensor/elements.js';
export { scalar, type Scalar } from '../runtime/tensor/scalar.js';
export type { Nested } from '../runtime/tensor/nested.js';
export { Tensor } from '../runtime/tensor/tensor.js';
export type { Dtype } from '../runtime/vocabulary/dtypes.js';
export type { Format } from '../runtime/vocabulary/formats.js';
export type { Product } from '../runtime/vocabulary/products.js';
