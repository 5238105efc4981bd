import { aclop, configure, empty, ones, tensor, type Tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, expectTypeOf, test } from 'vitest';
import { scoped } from '../runtime/support.js';
import { expectNoLeaks, floats } from './support.js';

expectNoLeaks();

const { add, cast, lerp, matMul, nonZero, reduceSum, reshape, roll, unique } = aclop.ops;
const grid = () =>
  tensor([
    [1, 2, 3],
    [4, 0, 6],
  ]);
const ints = (values: number[] | number[][]) => tensor(values, { dtype: 'int32' });

const CASES: [string, () => Promise<Tensor>, unknown][] = [
  [
    'Add',
    () => add.compileAndExecute({ x1: grid(), x2: aclop.host([10, 20, 30]) }),
    [
      [11, 22, 33],
      [14, 20, 36],
    ],
  ],
  [
    'Add of booleans',
    () => add.compileAndExecute({ x1: tensor([true, false]), x2: tensor([true, false]) }),
    [true, false],
  ],
  [
    'Roll',
    () => roll.compileAndExecute({ x: grid(), shifts: [1], dims: [-1] }),
    [
      [3, 1, 2],
      [6, 4, 0],
    ],
  ],
  [
    'flat Roll',
    () => roll.compileAndExecute({ x: grid(), shifts: [1] }),
    [
      [6, 1, 2],
      [3, 4, 0],
    ],
  ],
  [
    'Lerp',
    () => lerp.compileAndExecute({ start: tensor([0, 10]), end: tensor([4, 20]), weight: tensor(0.25) }),
    [1, 12.5],
  ],
  ['Cast', () => cast.compileAndExecute({ x: tensor([1.75, -2.5]), dst_type: 'int64' }), [1n, -2n]],
  [
    'MatMul',
    () => matMul.compileAndExecute({ x1: grid(), x2: grid(), transpose_x2: true, bias: tensor([100, 200]) }),
    [
      [114, 222],
      [122, 252],
    ],
  ],
  [
    'MatMul of integers',
    () => matMul.compileAndExecute({ x1: ints([[1, 2]]), x2: ints([[3, 4]]), transpose_x1: true }),
    [
      [3, 4],
      [6, 8],
    ],
  ],
  [
    'Reshape',
    () => reshape.compileAndExecute({ x: grid(), shape: [-1, 2] }),
    [
      [1, 2],
      [3, 4],
      [0, 6],
    ],
  ],
  [
    'Reshape of some axes',
    () => reshape.compileAndExecute({ x: grid(), shape: [1, 2], num_axes: 1 }),
    [
      [
        [1, 2, 3],
        [4, 0, 6],
      ],
    ],
  ],
  ['Reshape to 0-d', () => reshape.compileAndExecute({ x: tensor([7]), shape: [] }), 7],
  ['ReduceSum', () => reduceSum.compileAndExecute({ x: grid(), axes: [-1], keep_dims: true }), [[6], [10]]],
  ['ReduceSum of no axes', () => reduceSum.compileAndExecute({ x: ints([1, 2]), axes: [] }), [1, 2]],
  ['ReduceSum of nothing', () => reduceSum.compileAndExecute({ x: empty([0, 2]), axes: [0, 0] }), [0, 0]],
  [
    'NonZero',
    () =>
      nonZero.compileAndExecute({
        x: tensor([
          [0, NaN],
          [3, 0],
        ]),
        transpose: true,
        dtype: 'int32',
      }),
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    'Unique',
    async () => (await unique.compileAndExecute({ x: tensor([2n ** 60n, 1n, 2n ** 60n + 1n, 1n]) }))[1],
    [0, 1, 2, 1],
  ],
];

test.each(CASES)('%s computes', (_, run, expected) =>
  scoped(async () => {
    expect(await (await run()).toArray()).toEqual(expected);
    expect(simulator.calls()).not.toHaveProperty('aclopInferShape');
  })(),
);

test(
  'compile serves execute and handles, by descriptors',
  scoped(async () => {
    const x = floats([2, 3]);
    await reduceSum.compile({ x, axes: [0] });
    expect(await reduceSum.execute({ x: grid(), axes: [0] }).toArray()).toEqual([5, 2, 9]);
    const [sums] = reduceSum.createHandle({ x, axes: [0] }).exec([ones([2, 3]), null], [empty([3])]);
    expect(await sums.toArray()).toEqual([2, 2, 2]);
    await nonZero.compile({ x: floats([-1], [[1, 8]]) });
    expect(nonZero.execute({ x: tensor([0, 1, 1]) }).shape).toEqual([2, 1]);
    expect(() => nonZero.createHandle({ x })).toThrow(/use aclop\.execute/);
    expect((await nonZero.inferShape({ x })).dimRange(0)).toEqual([0, 6]);
  }),
);

test(
  "with checks: 'on-error', the library refuses and a rule says why, but room is always checked",
  scoped(async () => {
    configure({ checks: 'on-error' });
    await expect(add.compileAndExecute({ x1: ones([2]), x2: ints([1, 2]) })).rejects.toMatchObject({
      status: 500002,
      param: 'x2',
      message: expect.stringContaining('x2 is int32, but x1 is float32'),
    });
    await expect(add.compileAndExecute({ x1: ones([2]), x2: ones([3]) })).rejects.toThrow(/cannot be broadcast/);
    const out = empty([1, 2], { dtype: 'int64' });
    await expect(nonZero.compileAndExecute({ x: grid() }, { out })).rejects.toThrow(/needs room for int64\[6, 2\]/);
  }),
);

test(
  'the types follow the definitions',
  scoped(async () => {
    const half = tensor([1], { dtype: 'float16' });
    expectTypeOf(await add.compileAndExecute({ x1: half, x2: half })).toEqualTypeOf<Tensor<'float16'>>();
    expectTypeOf(await cast.compileAndExecute({ x: half, dst_type: 'int8' })).toEqualTypeOf<Tensor<'int8'>>();
    expectTypeOf(await nonZero.compileAndExecute({ x: half })).toEqualTypeOf<Tensor<'int64'>>();
    expectTypeOf(await unique.compileAndExecute({ x: half, out_idx: 'int64' })).toEqualTypeOf<
      [Tensor<'float16'>, Tensor<'int64'>]
    >();
    // @ts-expect-error -- Roll has no float64
    expect(() => roll.execute({ x: tensor([1], { dtype: 'float64' }), shifts: [1] })).toThrow(/x is float64/);
    // @ts-expect-error -- shifts is required
    expect(() => roll.execute({ x: half })).toThrow(/shifts/);
    // @ts-expect-error -- executing needs data
    expect(() => roll.execute({ x: floats([1]), shifts: [1] })).toThrow(/no data/);
    // @ts-expect-error -- a misspelt attribute
    expect(() => roll.execute({ x: half, shifts: [1], dim: [0] })).toThrow(/unknown key "dim"/);
  }),
);
