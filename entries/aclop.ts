export * from '../runtime/aclop/index.js';
