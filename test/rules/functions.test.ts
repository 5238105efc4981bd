import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as rules from '../../runtime/rules/index.js';

test.each([
  ['int8', 'uint8', 'int16'],
  ['uint8', 'int16', 'int16'],
  ['float16', 'bfloat16', 'float32'],
  ['int64', 'float16', 'float16'],
  ['bool', 'uint8', 'uint8'],
  ['float64', 'complex64', 'complex128'],
  ['bfloat16', 'complex32', 'complex64'],
  ['int32', 'complex32', 'complex32'],
])('%s and %s promote to %s', (a: any, b: any, result) => {
  expect([rules.promote(a, b), rules.promote(b, a)]).toEqual([result, result]);
});

test('wide unsigned and 8-bit float dtypes combine only with themselves', () => {
  expect([
    rules.promotable('uint32', 'int64'),
    rules.promotable('hifloat8', 'float32'),
    rules.promotable('uint32', 'uint32'),
  ]).toEqual([false, false, true]);
});

test.each([
  ['float16', 'float64', 'float16'],
  ['int8', 'int64', 'int8'],
  ['int32', 'float64', 'float32'],
  ['bool', 'int64', 'int64'],
  ['float16', 'complex128', 'complex32'],
])('a %s tensor with a %s scalar gives %s', (tensor: any, scalar: any, result) => {
  expect(rules.promoteScalar(tensor, scalar)).toBe(result);
});

test('matmul drops the axis that it gave a vector', () => {
  expect([
    rules.matmulShape([3], [3]),
    rules.matmulShape([3], [5, 3, 4]),
    rules.matmulShape([7, 1, 2, 3], [5, 3, 4]),
  ]).toEqual([[], [5, 4], [7, 5, 2, 4]]);
});

test('windowCount counts the windows that fit', () => {
  const small = (min: number, max: number) => fc.integer({ min, max });
  const counted = fc.property(
    small(7, 20),
    small(1, 3),
    small(1, 4),
    small(0, 2),
    small(1, 3),
    (size, kernel, stride, padding, dilation) => {
      let count = 0;
      while (count * stride + dilation * (kernel - 1) < size + 2 * padding) count++;
      return rules.windowCount(size, kernel, stride, padding, dilation, false) === count;
    },
  );
  fc.assert(counted, { seed: 1 });
  // PyTorch's max_pool1d with ceil_mode gives 3 for both.
  expect([rules.windowCount(5, 2, 2, 0, 1, true), rules.windowCount(5, 2, 2, 1, 1, true)]).toEqual([3, 3]);
});

test('packed integers and narrow floats are of their kind, but cast as the base library casts them', () => {
  expect((['int4', 'uint1', 'float4_e2m1', 'hifloat8', 'bool'] as const).map(rules.isInteger)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect([rules.toFloat('int4'), rules.toFloat('float8_e5m2')]).toEqual(['float32', 'float8_e5m2']);
  expect([rules.promoteScalar('hifloat8', 'float64'), rules.promoteScalar('int4', 'int64')]).toEqual([
    'hifloat8',
    'int4',
  ]);
  expect([
    rules.canCast('float32', 'int4'),
    rules.canCast('hifloat8', 'int8'),
    rules.promotable('int4', 'int8'),
  ]).toEqual([true, false, false]);
});

test('a range of whole numbers is as long as counting makes it, however far from 0', () => {
  const small = fc.bigInt(-20n, 20n);
  const bound = (exact: bigint) => ({ value: Number(exact), exact });
  const counts = fc.property(
    fc.bigInt(-(2n ** 62n), 2n ** 62n),
    small,
    small,
    fc.boolean(),
    (start, span, step, closed) => {
      fc.pre(span * step > 0n);
      const end = start + span;
      let count = 0;
      for (let at = start; (step > 0n ? at < end : at > end) || (closed && at === end); at += step) count++;
      expect(rules.rangeLength(bound(start), bound(end), bound(step), closed)).toBe(count);
    },
  );
  fc.assert(counts, { seed: 1 });
});

test('a range of fractions ends before or at its end', () => {
  const [start, end, step] = [0, 1, 0.25].map((value) => ({ value }));
  expect([false, true].map((closed) => rules.rangeLength(start, end, step, closed))).toEqual([4, 5]);
});
