export * from '../runtime/aclop/index.js';
export * as ops from '../generated/aclop/ops.js';
