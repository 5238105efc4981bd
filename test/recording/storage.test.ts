// Some ops hand a caller's tensor straight to a kernel, which then takes its sizes from the storage shape.
import { empty, memoryStats, ops, prepare, scope, type Tensor } from 'node-cann';
import { afterAll, describe, expect, test } from 'vitest';
import { Definitions, loadModel } from '../../generator/model/load.js';
import { witnessesOf } from '../../generator/recording/witness.js';
import { SIGNATURES } from '../support/signatures.js';
import { Recorder, type Received } from './recorder.js';

const SYMBOLS = ['aclnnWeightQuantBatchMatmul', 'aclnnSparse4to2QuantMatmulWeightNz', 'aclnnAscendQuant'];
const ND = 2;

const definitions = new Definitions();
const model = { ...loadModel('opdefs/helpers'), ops: SYMBOLS.map((symbol) => definitions.op(symbol)!) };
const recorder = new Recorder(witnessesOf(model, SIGNATURES), []);
recorder.play('9.1.0');
afterAll(() => recorder.close());

/** What phase 1 received, once for each time that it ran. */
function argsOf(run: () => unknown): any[][] {
  const isPhase1 = (call: Received) => call.function.endsWith('GetWorkspaceSize');
  const [, received] = recorder.during(() => scope(() => void run()));
  return received.filter(isPhase1).map(({ args }) => args);
}

const halves = (shape: number[]) => empty(shape, { dtype: 'float16' });
const bytes = (shape: number[]) => empty(shape, { dtype: 'int8' });
const multiply = (x1: Tensor) => ops.weightQuantBatchMatmul({ x1: x1 as any, x2: bytes([4, 3]) });

describe('storage: shape', () => {
  test('a whole tensor has its shape as its storage, in every call', () => {
    const calls = argsOf(() => [0, 1, 2, 3].map(() => multiply(halves([65, 4]))));
    expect(calls.map((args) => [args[0].storage, args[1].storage, args.at(-1).storage])).toEqual(
      Array(4).fill([[65, 4], [4, 3], [65 * 3]]),
    );
  });

  test.each<[string, () => Tensor]>([
    ['the first rows', () => halves([80, 4]).slice(0, 0, 65)],
    ['later rows', () => halves([80, 4]).slice(0, 15)],
    ['some columns', () => halves([65, 8]).slice(1, 0, 4)],
    ['a transposed view', () => halves([4, 65]).permute([1, 0])],
  ])('%s arrive as a tensor of their own, however often', (_, view) => {
    const before = memoryStats().allocated;
    const calls = argsOf(() => [0, 1, 2, 3].map(() => multiply(view())));
    const own = { shape: [65, 4], strides: [4, 1], offset: 0, storage: [65, 4] };
    expect(calls.map(([x1]) => x1)).toMatchObject(Array(4).fill(own));
    expect(memoryStats().allocated).toBe(before);
  });

  test('a prepared call and a batch get it too', () => {
    const call = () => ({ x1: halves([3, 65, 4]).slice(0, 1), x2: bytes([2, 4, 3]) });
    const [[x1]] = argsOf(() => prepare(ops.weightQuantBatchMatmul, call()).dispose());
    expect(x1).toMatchObject({ format: ND, offset: 0, storage: [2, 65, 4] });
  });

  test('the other tensors of the op keep their storage', () => {
    const [[x, weight, index, rowScale]] = argsOf(() =>
      ops.sparse4to2QuantMatmulWeightNz(
        bytes([2, 8]),
        empty([3, 4], { dtype: 'int8', format: 'FRACTAL_NZ' }),
        empty([3, 1], { dtype: 'uint8', storageShape: [1, 1, 16, 8] }),
        empty([5]).slice(0, 0, 2),
        empty([3]),
      ),
    );
    expect([x, weight, index, rowScale].map(({ storage }) => storage)).toEqual([
      [2, 8],
      [1, 1, 16, 32],
      [1, 1, 16, 8],
      [2],
    ]);
  });
});

test('storage: flat has just the elements of a view, on one axis', () => {
  const [[, scale, offset]] = argsOf(() =>
    ops.ascendQuant(halves([2, 4, 8]), halves([3, 8]).slice(0, 0, 1), halves([3, 8]).slice(0, 2)),
  );
  expect([scale, offset]).toMatchObject(Array(2).fill({ shape: [1, 8], offset: 0, storage: [8] }));
});
