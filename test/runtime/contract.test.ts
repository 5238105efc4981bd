// Wrappers as the first contract generated them, with the rules as one function.
import { empty, ops, tensor } from 'node-cann';
import { bind, requireContract, rules as $ } from 'node-cann/bindings';
import type * as T from 'node-cann/bindings';
import { expect, test } from 'vitest';
import { cannErrorOf, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const roll = bind<typeof ops.roll>('aclnnRoll', (): T.OpSpec => ({
  params: [
    { name: 'x', kind: 'tensor', dtypes: { all: 'float32' } },
    { name: 'shifts', kind: 'ints' },
    { name: 'dims', kind: 'ints', default: [] },
    { name: 'out', kind: 'tensor', direction: 'out', infer: (x: T.TensorInfo) => ({ shape: x.shape, dtype: x.dtype }) },
  ],
  blame: [
    [161001, 'shifts'],
    [161002, 'x'],
    [561002, 'dims'],
  ],
  checkFirst(_x: T.TensorInfo, shifts: number[]) {
    this.at = 0;
    return shifts.length === 0 ? `no shifts on ${this.product}` : undefined;
  },
  check(x: T.TensorInfo, _shifts: number[], dims: number[]) {
    this.at = 1;
    if ($.has(x.shape, 0)) return true;
    this.at = 2;
    for (const dim of dims) $.sizeAt(x.shape, dim);
    return undefined;
  },
}));

test('the first contract is still accepted', () => {
  expect(() => requireContract('old.js', 1, ['has', 'sizeAt'])).not.toThrow();
  expect(() => requireContract('new.js', 3)).toThrow('version 3');
});

test(
  'its wrappers infer, compute, and refuse in their own order',
  scoped(async () => {
    const x = tensor([1, 2, 3]);
    expect(await roll(x, [1]).toArray()).toEqual([3, 1, 2]);
    expect(await roll(x, [1], [0], { out: x }).toArray()).toEqual([3, 1, 2]);
    expect(roll(empty([0]), [1], [0]).shape).toEqual([0]);
    const integers = tensor([1], { dtype: 'int32' });
    const refusals = [() => roll(integers, []), () => roll(integers, [1], [4]), () => roll(x, [1], [4])];
    expect(refusals.map(cannErrorOf).map(({ message, param }) => [param, message])).toEqual([
      ['shifts', 'aclnnRoll: no shifts on atlas-a2 [161001]'],
      ['x', 'aclnnRoll: x is int32, which atlas-a2 does not support (supported: float32) [161002]'],
      ['dims', 'aclnnRoll: axis 4 is out of range for 1 axes [561002]'],
    ]);
  }),
);
