// Calls that the library would refuse as they are written, and that the wrappers restate.
import { configure, ones, ops, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { backend } from '../../runtime/backend/backend.js';
import { currentQueue } from '../../runtime/device/in-use.js';
import { task } from '../../runtime/memory/task.js';
import { specOf } from '../../runtime/op/bind.js';
import { Operator } from '../../runtime/op/operator.js';
import { cannErrorOf, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

/** The arguments that would reach the library, with each tensor as its shape. */
function sent(op, symbol, given) {
  task.begin(currentQueue());
  const values = new Operator(symbol, specOf(op), undefined, backend()).complete(given, currentQueue());
  return values.map((value: any) => value.shape ?? value);
}

describe.each(['always', 'on-error'] as const)("with checks: '%s'", (checks) => {
  const check = (name: string, body: () => void | Promise<void>) =>
    test(
      name,
      scoped(() => (configure({ checks }), body())),
    );

  check('rfft1D sends the length of the axis for -1', () => {
    const rfft = (n, dim) => sent(ops.rfft1D, 'aclRfft1D', [ones([6, 8]), n, dim, 1, undefined]).slice(1);
    expect(rfft(-1, -1)).toEqual([8, -1, 1, [6, 5, 2]]);
    expect(rfft(-1, 0)).toEqual([6, 0, 1, [4, 8, 2]]);
    expect(rfft(4, -1)).toEqual([4, -1, 1, [6, 3, 2]]);
  });

  check('a bad axis is blamed, and not the length that depends on it', () => {
    expect(cannErrorOf(() => ops.rfft1D(ones([6, 8]), -1, 2)).param).toBe('dim');
  });

  check('aminmax sends every axis for none', () => {
    const aminmax = (dim) => sent(ops.aminmax, 'aclnnAminmax', [ones([2, 3]), dim, false, undefined, undefined]);
    expect(aminmax([])).toEqual([[2, 3], [0, 1], false, [], []]);
    expect(aminmax([1])).toEqual([[2, 3], [1], false, [2], [2]]);
  });

  check('a list that is too long for Ascend 950 is split', async () => {
    simulator.play({ product: 'ascend-950' });
    const values = Array.from({ length: 120 }, (_, index) => index);
    const list = values.map((value) => tensor([value]));
    const sums = ops.foreachAddScalar(list, tensor([1]));
    expect(await Promise.all(sums.map((sum) => sum.item()))).toEqual(values.map((value) => value + 1));
  });
});
