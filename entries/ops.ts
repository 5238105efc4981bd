export * from '../generated/ops/index.js';
