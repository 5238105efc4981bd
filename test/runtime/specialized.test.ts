import fc from 'fast-check';
import { configure, ops, scalar, scope, Stream, Tensor, tensor } from 'node-cann';
import { expect, test } from 'vitest';
import { operatorOf } from '../../runtime/op/bind.js';
import { specialize } from '../../runtime/op/specialize.js';
import { expectCleanAfterEach, programRunner, temporaryFolder } from './support.js';

expectCleanAfterEach();

const grid = () =>
  tensor([
    [1, -2],
    [3, 4],
  ]);
const disposed = () => {
  const made = grid();
  made.dispose();
  return made;
};

/** Valid calls, between them of every kind of parameter that a specialized call handles. */
const CALLS: Record<string, () => unknown[]> = {
  lerp: () => [grid(), grid().permute([1, 0]), tensor(0.5)],
  roll: () => [grid(), [-1], [0]],
  add: () => [grid(), grid(), 2],
  inplaceMuls: () => [grid(), 0.5],
  clamp: () => [grid(), null, 3],
  matmul: () => [grid(), grid(), 0],
  cast: () => [grid(), 'int32'],
  argMax: () => [grid(), -1, true],
  rmsNorm: () => [grid(), tensor([1, 2]), 1e-6],
  layerNorm: () => [grid(), [2], null, tensor([1, 2]), 1e-5],
  topk: () => [grid(), 1, -1, true, true],
};

const STRAYS: ((stream: Stream) => unknown)[] = [
  ...[
    undefined,
    null,
    0,
    -0,
    1,
    -1,
    200,
    1.5,
    NaN,
    2 ** 31,
    2 ** 63,
    1n,
    true,
    'float16',
    'length',
    [],
    [1],
    [0.5],
    [1n],
    {},
  ].map((value) => () => value),
  grid,
  disposed,
  () => tensor([1], { dtype: 'int32' }),
  () =>
    tensor(
      [
        [1, 2],
        [3, 4],
      ],
      { device: 1 },
    ),
  () => scalar(2, 'float32'),
  () => Int32Array.of(1),
  () => new Array(20).fill(0),
  () => ({ out: grid() }),
  () => ({ out: [grid()] }),
  () => ({ out: tensor([1]) }),
  () => ({ out: disposed() }),
  () => ({ out: null }),
  () => ({ outs: grid() }),
  () => ({ stream: 1 }),
  (stream) => ({ stream }),
  (stream) => ({ out: grid(), stream }),
  (stream) =>
    tensor(
      [
        [5, 6],
        [7, 8],
      ],
      { stream },
    ),
];

function outcomeOf(call: () => unknown) {
  try {
    return [call()].flat().map((result) => (result instanceof Tensor ? [`${result}`, result.dataSync()] : result));
  } catch (thrown) {
    return `${thrown}`;
  }
}

test.each(Object.keys(CALLS))('an ordinary call of %s does not reach the general code', (name) => {
  const call = specialize(operatorOf('test', ops[name]), () => expect.unreachable());
  scope(() => void expect([call(...CALLS[name]())].flat()[0]).toBeInstanceOf(Tensor));
});

test('specialized and general calls give the same results and errors', () => {
  using stream = new Stream();
  const change = fc.record({ at: fc.nat(5), stray: fc.constantFrom(...STRAYS), isLast: fc.boolean() });
  const names = fc.constantFrom(...Object.keys(CALLS));
  const modes = fc.constantFrom('always', 'on-error');
  const agree = fc.property(names, fc.array(change, { maxLength: 2 }), modes, (name, changes, checks) => {
    configure({ checks });
    const makeArguments = () => {
      const args = CALLS[name]();
      for (const { at, stray, isLast } of changes) args.splice(at, isLast ? args.length : 1, stray(stream));
      return args;
    };
    scope(() => {
      const general = outcomeOf(() => operatorOf('test', ops[name]).call(makeArguments()));
      expect(outcomeOf(() => ops[name](...makeArguments()))).toEqual(general);
    });
  });
  fc.assert(agree, { seed: 1, numRuns: 2000 });
});

test('calls stay right as the wire forgets layouts, and once it has grown', () => {
  const rollAll = () => {
    for (let length = 2; length < 1500; length++) {
      using x = tensor(Float32Array.from({ length }, (_, index) => index));
      using y = ops.roll(x, [1]);
      if (length % 50 === 0) expect(y.dataSync().subarray(0, 2)).toEqual(Float32Array.of(length - 1, 0));
    }
  };
  rollAll();
  configure({ checks: 'on-error' });
  scope(() => void expect(() => ops.roll(grid(), new Array(40_000).fill(0), [0])).toThrow('same length'));
  rollAll();
});

const run = programRunner(temporaryFolder());

test('ops run where code may not be compiled', async () => {
  const program = 'console.log(await ops.roll(tensor([1, 2, 3]), [1]).toArray())';
  expect(await run(program, {}, ['--disallow-code-generation-from-strings'])).toMatchObject({ stdout: '[ 3, 1, 2 ]' });
});
