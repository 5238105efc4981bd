// Dtype sets and predicates in the rules of shipped ops.
import { expect, test } from 'vitest';
import { Definitions } from '../../generator/model/load.js';
import { verdictOn } from './support.js';

const shipped = new Definitions();

test.each([
  ['atlas-a2', 'uint8', 161002],
  ['atlas-a2', 'int16', 0],
  ['atlas-training', 'int16', 161002],
  ['ascend-950', 'uint8', 0],
])('a set in a rule follows the product: gcd on %s in %s', (product, dtype, status) => {
  const args = { self: `${dtype}[2]`, other: `${dtype}[2]` };
  expect(verdictOn(shipped.op('aclnnGcd')!, args, product).status).toBe(status);
});

test('grouped matmul takes int4 weights', () => {
  const scales = ['float16[8]'];
  const args = {
    x: ['float16[2, 16]'],
    weight: ['int4[16, 8]'],
    antiquantScaleOptional: scales,
    antiquantOffsetOptional: scales,
  };
  expect(verdictOn(shipped.op('aclnnGroupedMatmulV4')!, args)).toMatchObject({ status: 0 });
});
