import { empty, ops, prepare, scope, supports, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { Definitions, loadModel } from '../../generator/model/load.js';
import { witnessesOf } from '../../generator/recording/witness.js';
import { scratch } from '../support/scratch.js';
import { SIGNATURES } from '../support/signatures.js';
import { Recorder } from './recorder.js';

const FLOW = ['aclnnTransMatmulWeight', 'aclnnTransConvolutionWeight', 'aclnnNpuFormatCast', 'aclnnMatmulWeightNz'];
const [ND, NCHW, FRACTAL_NZ] = [2, 0, 29];

const definitions = new Definitions();
const model = { ...loadModel('opdefs/helpers'), ops: FLOW.map((symbol) => definitions.op(symbol)!) };
const witnesses = witnessesOf(model, SIGNATURES);
const recorder = new Recorder(witnesses, model.helpers);
recorder.play('9.1.0');
afterAll(() => recorder.close());
afterEach(() => {
  vi.unstubAllEnvs();
  expect(simulator.live()).toMatchObject({ tensors: 0, arrays: 0, executors: 0 });
});

describe('helpers', () => {
  const counting = (first: number, length: number) => Array.from({ length }, (_, index) => first + index);
  const withWeight = () => scope(() => ops.npuFormatCastCalculateSizeAndFormat(empty([3, 5]), 'FRACTAL_NZ', 'int8'));
  const CALLS: Record<string, [call: () => unknown, received: unknown[], result: unknown]> = {
    calculateMatmulWeightSize: [() => ops.calculateMatmulWeightSize([3, 2n ** 40n]), [['3', '1099511627776']], 7001],
    calculateMatmulWeightSizeV2: [() => ops.calculateMatmulWeightSizeV2([3, 5], 'bfloat16'), [['3', '5'], '27'], 7002],
    calculateConvolutionWeightSize: [
      () => ops.calculateConvolutionWeightSize([4], true, -9, 'float16'),
      [['4'], true, '-9', '1'],
      7004,
    ],
    npuFormatCastCalculateSizeAndFormat: [
      withWeight,
      [expect.objectContaining({ shape: [3, 5], format: ND }), '29', '2'],
      [[3, 4], 'FRACTAL_NZ_C0_16'],
    ],
    transQuantParam: [
      () => ops.transQuantParam([0.5, 1.5], Float32Array.of(4)),
      [[0.5, 1.5], '2', [4], '1'],
      BigUint64Array.of(4n, 5n),
    ],
    transSparse4to2Para: [
      () => ops.transSparse4to2Para([-1, 2], [1, 2]),
      [
        ['-1', '2'],
        ['1', '2'],
      ],
      [Int8Array.from(counting(2, 3 * 4)), [3, 4], Uint8Array.from(counting(5, 6 * 7)), [6, 7]],
    ],
    setPytorchRandom: [() => ops.setPytorchRandom(1), ['1'], undefined],
    getPytorchRandom: [() => ops.getPytorchRandom(), [], 0],
  };

  test.each(model.helpers)('$symbol passes its arguments, and frees its results', ({ name }) => {
    expect(CALLS, 'a new helper needs a call here').toHaveProperty(name);
    const [call, received, result] = CALLS[name];
    const [results, [first, second]] = recorder.during(() => [call(), call()]);
    expect(first.args).toEqual(received);
    expect(results).toEqual([result, result]);
    expect(second.more).toEqual(first.more);
    expect(supports((ops as any)[name])).toBe(true);
  });

  test('an optional argument goes as null, or as the undefined dtype', () => {
    using weight = empty([3, 5]);
    const [, received] = recorder.during(() => [
      ops.transQuantParam([1]),
      ops.npuFormatCastCalculateSizeAndFormat(weight, 'ND'),
    ]);
    expect(received.map(({ args }) => args.slice(1))).toEqual([
      ['1', null, '0'],
      ['2', '-1'],
    ]);
  });

  test('a status is thrown, unless it is the result', () => {
    vi.stubEnv('NODE_CANN_RECORDING_STATUS', '161002');
    expect(() => ops.transQuantParam([1])).toThrow(
      expect.objectContaining({ op: 'aclnnTransQuantParam', status: 161002 }),
    );
    expect(ops.getPytorchRandom()).toBe(161002);
  });

  test.each<[string, unknown[], RegExp]>([
    [
      'transSparse4to2Para',
      [
        [1, 2, 3],
        [2, 8],
      ],
      /weight has 3 elements, but shape is \[2, 8\]/,
    ],
    ['transSparse4to2Para', [[300], [1, 1]], /weight\[0\]/],
    ['transQuantParam', [null], /scaleArray must not be null/],
    ['transQuantParam', ['1'], /scaleArray must be an array/],
    ['calculateMatmulWeightSize', [[2, 2], 'int8'], /2 arguments are too many/],
    ['calculateMatmulWeightSizeV2', [[2, 2], 'int7'], /dataType must be a dtype/],
  ])('%s refuses %j before the library sees it', (name, args, message) => {
    expect(recorder.during(() => expect(() => (ops as any)[name](...args)).toThrow(message))[1]).toEqual([]);
  });

  test("a helper's definition is checked", () => {
    const text =
      "helper: aclnnH\nparams:\n  a: { type: 'int8[]', length: n }\n  b: { type: 'int8[]', direction: out, shape: a }";
    const faulty = new Definitions(scratch({ 'h.yaml': text }));
    faulty.model();
    expect(faulty.problems.map(({ line, message }) => `${line}: ${message}`)).toEqual([
      '3: n must be an integer parameter with direction in',
      '4: an array has freeWith exactly where it is an output',
      '4: a must be an int64[] output with a length',
    ]);
  });
});

// The descriptors expected here are those that the vendor's example programs and torch_npu pass.
describe('weight layouts', () => {
  const TILES = [3, 2, 16, 16];
  const weightOf = (storageShape?: number[]) =>
    tensor(new Float32Array(20 * 40), { dtype: 'float16', shape: [20, 40], storageShape });

  function weightSeenByMatmul(weight: ReturnType<typeof weightOf>) {
    using x = zeros([4, weight.shape[0]], { dtype: 'float16' });
    using out = empty([4, weight.shape[1]], { dtype: 'float16' });
    return recorder.during(() => (ops as any).matmulWeightNz(x, weight, 1, { out }))[1][0].args[1];
  }

  test('transMatmulWeight turns a roomy ND tensor into a FRACTAL_NZ one', () => {
    using weight = weightOf([32 * 48]);
    vi.stubEnv('NODE_CANN_RECORDING_STORAGE', TILES.join(' '));
    const [result, [{ args }]] = recorder.during(() => ops.transMatmulWeight(weight));
    vi.unstubAllEnvs();
    expect(args[0]).toMatchObject({ format: ND, shape: [20, 40], strides: [40, 1] });
    expect(result).toBe(weight);
    expect(weightSeenByMatmul(weight)).toEqual({ ...args[0], format: FRACTAL_NZ, storage: TILES });
  });

  test('a prepared transMatmulWeight relabels the tensor when it runs', () => {
    using weight = weightOf([32 * 48]);
    vi.stubEnv('NODE_CANN_RECORDING_STORAGE', TILES.join(' '));
    using plan = prepare(ops.transMatmulWeight, weight);
    expect(weight.format).toBe('ND');
    expect(plan.run().format).toBe('FRACTAL_NZ');
  });

  test('tiles that would overrun the tensor, or a view of it, never reach phase 2', () => {
    using small = weightOf();
    using roomy = weightOf([32 * 48]);
    using view = roomy.slice(0, 1);
    vi.stubEnv('NODE_CANN_RECORDING_STORAGE', TILES.join(' '));
    const [, received] = recorder.during(() => {
      expect(() => ops.transMatmulWeight(small)).toThrow(/room for 800 elements.*storageShape: \[1536\]/);
      expect(() => prepare(ops.transMatmulWeight, small)).toThrow(/room for 800 elements/);
      expect(() => ops.transMatmulWeight(view)).toThrow(/not a view/);
    });
    expect(received.map((call) => call.function)).not.toContain('aclnnTransMatmulWeight');
    expect([small.format, view.format]).toEqual(['ND', 'ND']);
  });

  test('npuFormatCast writes to a tiled tensor, which matmul takes as it is or transposed', () => {
    using weight = weightOf();
    using out = empty(weight.shape, { dtype: 'float16', format: 'FRACTAL_NZ', storageShape: TILES });
    const [, [{ args }]] = recorder.during(() => ops.npuFormatCast(weight, { out }));
    expect(args[1]).toMatchObject({ format: FRACTAL_NZ, shape: [20, 40], strides: [40, 1], storage: TILES });
    expect(weightSeenByMatmul(out)).toEqual(args[1]);
    using transposed = out.permute([1, 0]);
    expect(weightSeenByMatmul(transposed)).toEqual({ ...args[1], shape: [40, 20], strides: [1, 40] });
  });

  test('the output of transConvolutionWeight goes in as NCHW and comes out as FRACTAL_Z', () => {
    simulator.play({ product: 'atlas-inference' });
    using weight = zeros([2, 3, 1, 1], { dtype: 'float16' });
    using out = empty(weight.shape, { dtype: 'float16', storageShape: [256] });
    vi.stubEnv('NODE_CANN_RECORDING_STORAGE', '1 1 16 16');
    const [, [{ args }]] = recorder.during(() => ops.transConvolutionWeight(weight, false, 1, { out }));
    expect([args[3].format, out.format]).toEqual([NCHW, 'FRACTAL_Z']);
  });
});
