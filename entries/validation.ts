// What generated tests import. Programs have no need of it.
export type { OpTests } from '../validation/op-tests.js';
export { singleOpValidator, validator, type TestRunner } from '../validation/validator.js';
