// What generated tests import. Programs have no need of it.
export type { OpTests } from '../validation/op-tests.js';
export { validator, type TestRunner } from '../validation/validator.js';
export { singleOpValidator } from '../validation/single-op.js';
