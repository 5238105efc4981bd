// The kernels' own checks, with the generated rules out of the way.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { empty, ops, scope, synchronize, type Dtype } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { afterEach, describe, expect, test } from 'vitest';
import { callUnchecked } from '../../runtime/op/bind.js';
import { packed, parse } from './recorded.js';

const path = (relative: string) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
const of = (text: string) => packed(parse(text));
const floats = (...shape: number[]) => empty(shape);
const indices = (...shape: number[]) => empty(shape, { dtype: 'int64' });
const pair = (dtype: Dtype) => empty([2], { dtype });
const statusOf = (op: string, args: () => any[]) => scope(() => callUnchecked((ops as any)[op], args()));

afterEach(() => simulator.reset());

test('computed.txt lists exactly the ops that the library exports', () => {
  const symbols = execFileSync('nm', ['-D', '--defined-only', path('build/libnode_cann_sim.so')], { encoding: 'utf8' });
  const exported = [...symbols.matchAll(/(aclnn\w+)GetWorkspaceSize/g)].map(([, symbol]) => symbol);
  expect(readFileSync(path('native/sim/ops/computed.txt'), 'utf8').trim().split('\n')).toEqual(exported.sort());
});

describe('the documented checks of roll and lerp', () => {
  const nineAxes = () => floats(...Array<number>(9).fill(1));
  test.each<[string, string, number, () => any[]]>([
    ['roll', 'a null x', 161001, () => [null, [1], [0], floats(2)]],
    ['roll', 'null shifts', 161001, () => [floats(2), null, [0], floats(2)]],
    ['roll', 'float64', 161002, () => [pair('float64'), [1], [0], pair('float64')]],
    ['roll', 'complex64', 161002, () => [pair('complex64'), [1], [0], pair('complex64')]],
    ['roll', 'an output of another dtype', 161002, () => [floats(2), [1], [0], pair('int32')]],
    ['roll', 'an output of another shape', 161002, () => [floats(2), [1], [0], floats(3)]],
    ['roll', 'more shifts than dims', 161002, () => [floats(2), [1, 1], [0], floats(2)]],
    ['roll', 'two shifts and no dims', 161002, () => [floats(2), [1, 1], [], floats(2)]],
    ['roll', 'a dim out of range', 161002, () => [floats(2), [1], [-2], floats(2)]],
    ['roll', 'a dim out of range of an empty tensor', 0, () => [floats(0), [1], [5], floats(0)]],
    ['roll', 'a dim of a tensor with no axes', 161002, () => [floats(), [1], [0], floats()]],
    ['roll', 'nine axes', 161002, () => [nineAxes(), [1], [0], nineAxes()]],
    ['lerp', 'a null weight', 161001, () => [floats(2), floats(2), null, floats(2)]],
    ['lerp', 'mixed dtypes', 161002, () => [floats(2), pair('float16'), floats(2), floats(2)]],
    ['lerp', 'shapes that do not broadcast', 161002, () => [floats(2), floats(3), floats(2), floats(2)]],
    ['inplaceLerp', 'a result larger than selfRef', 161002, () => [floats(2), floats(3, 2), floats(2)]],
  ])('%s with %s gives %d', (op, _, status, args) => expect(statusOf(op, args)).toBe(status));

  test.each([
    ['atlas-inference', '9.1.0', 'bfloat16', 161002],
    ['atlas-a2', '9.1.0', 'bfloat16', 0],
    ['atlas-a2', '9.0.0', 'int16', 161002],
    ['atlas-a2', '9.1.0', 'int16', 0],
  ] as const)('on %s with CANN %s, rolling %s gives %d', (product, release, dtype, status) => {
    simulator.play({ product, release });
    expect(statusOf('roll', () => [pair(dtype), [1], [0], pair(dtype)])).toBe(status);
  });
});

test.each<[string, string, () => any[]]>([
  ['add', 'an output that is too small', () => [floats(4), floats(4), 1, floats(3)]],
  ['add', 'an output whose elements share memory', () => [floats(4), floats(4), 1, floats(1).expand([4])]],
  ['add', 'a float result for an integer output', () => [floats(2), floats(2), 1, pair('int32')]],
  ['amax', 'no elements to choose from', () => [floats(2, 0), [1], false, floats(2)]],
  ['topk', 'more results than elements', () => [floats(2), 3, 0, true, true, floats(3), indices(3)]],
  ['cat', 'parts that do not line up', () => [[floats(2, 2), floats(2, 3)], 0, floats(4, 2)]],
  ['gather', 'an index wider than its source', () => [floats(2, 2), 0, indices(2, 3), floats(2, 3)]],
  ['scatterAdd', 'an index larger than src', () => [floats(4), 0, indices(3), floats(2), floats(4)]],
  ['constantPadNd', 'a crop of more than there is', () => [floats(2), [-3, 4], 0, floats(3)]],
  ['arange', 'an output of the wrong length', () => [0, 5, 1, floats(6)]],
  ['matmul', 'inner sizes that differ', () => [floats(2, 3), floats(4, 2), floats(2, 2), 0]],
  ['layerNorm', 'a short weight', () => [floats(2, 4), [4], floats(3), null, 1e-5, floats(2, 4), null, null]],
  ['maxPool', 'a window wholly in the padding', () => [floats(1, 1, 1), [1], [1], 0, [1], [1], 0, floats(1, 3, 3)]],
  [
    'convolution',
    'a stride of zero',
    () => [floats(1, 1, 2), floats(1, 1, 1), null, [0], [0], [1], false, [0], 1, floats(1, 1, 2), 0],
  ],
])('%s refuses %s', (op, _, args) => expect(statusOf(op, args)).toBe(161002));

test('a complex dtype is reported as not computed', () => {
  expect(() => scope(() => ops.add(pair('complex64'), pair('complex64')))).toThrow(
    /complex64.* not computed by the simulator/,
  );
});

test.each<[string, RegExp, () => unknown]>([
  ['embedding', /element 1 of indices is 2/, () => ops.embedding(of('float32 [2,1] 1 2'), of('int64 [2] 0 2'))],
  ['indexSelect', /is -1/, () => ops.indexSelect(of('float32 [2] 1 2'), 0, of('int32 [1] -1'))],
  ['gather', /is -3/, () => ops.gather(of('float32 [2] 1 2'), 0, of('int64 [1] -3'))],
  [
    'scatterAdd',
    /is 4294967296/,
    () => ops.scatterAdd(of('float32 [2] 1 2'), 0, of('int64 [1] 4294967296'), of('float32 [1] 1')),
  ],
  ['floorDivide', /division by zero/, () => ops.floorDivide(of('int32 [1] 1'), of('int32 [1] 0'))],
])('%s reports its fault at the next wait', (_, text, call) =>
  scope(async () => {
    call();
    await expect(synchronize()).rejects.toThrow(text);
  }),
);
