// Ops that the simulator does not compute, run through their real wrappers on a library with CANN's habits.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileLibrary, customLibraryIn, programRunner, SIMULATOR, temporaryFolder } from '../runtime/support.js';

const folder = temporaryFolder();

const PROGRAM = `
  const read = (tensors) => Promise.all(tensors.map(async (part) => (await part.toArray()).map(Number)));
  const planned = (op, ...args) => {
    const plan = prepare(op, ...args);
    const result = plan.run();
    plan.dispose();
    return result;
  };
  const room = () => [zeros([4]), zeros([4], { dtype: 'int64' }), zeros([4], { dtype: 'int64' })];
  const int32 = (rows) => tensor(rows, { dtype: 'int32' });
  const ramp = [0, 1, 2, 3, 4, 5, 6, 7];
  const results = {};
  for (const way of ['always', 'on-error', 'prepare']) {
    configure({ checks: way === 'prepare' ? 'on-error' : way });
    const call = way === 'prepare' ? planned : (op, ...args) => op(...args);
    const runs = (op, ...args) => {
      const [values, , counts] = call(op, ...args);
      return read([values, counts]);
    };
    const x = tensor([5, 5, 2, 5]);
    const none = zeros([0]);
    const grid = zeros([4, 2]);
    const column = [grid.slice(1, 1, 2).reshape([4]), ...room().slice(1)];
    const target = int32([[9], [9]]);
    const pack = (...args) => call(ops.convertWeightToINT4Pack, ...args).toArray();
    simulator.delayTask('aclnnNeg', 20);
    results[way] = {
      queued: await pack(ops.neg(int32([ramp.map((value) => -value)]))),
      offset: await pack(int32([ramp.map(() => 1), ramp]).slice(0, 1, 2), { out: target.slice(0, 1, 2) }),
      target: await target.toArray(),
      uncounted: await runs(ops.uniqueConsecutive, x, false, false),
      counted: await runs(ops.uniqueConsecutive, x, false, true),
      sorted: await runs(ops.unique2, x, true, false, true),
      sortedIntoOut: await runs(ops.unique2, x, true, false, true, { out: room() }),
      intoColumn: await runs(ops.unique2, x, true, false, true, { out: column }),
      grid: (await grid.toArray()).slice(0, 2),
      empty: await runs(ops.uniqueConsecutive, none, false, true, 'flat', { out: room() }),
    };
  }
  const weight = int32([ramp]);
  const plan = prepare(ops.convertWeightToINT4Pack, weight);
  const first = await plan.run().item();
  ops.inplaceFillScalar(weight, 1);
  results.reruns = [first, await plan.run().item()];
  plan.dispose();
  console.log(JSON.stringify({ ...results, faults: simulator.faults() }));
`;

let results: Record<string, any>;

beforeAll(async () => {
  compileLibrary(customLibraryIn(folder), join(import.meta.dirname, 'fixtures/stand-ins.cc'), SIMULATOR);
  const env = { ASCEND_CUSTOM_OPP_PATH: folder, NODE_CANN_SIM_PRODUCT: 'ascend-950' };
  const { code, stdout, stderr } = await programRunner(folder)(PROGRAM, env);
  expect(code, stderr).toBe(0);
  results = JSON.parse(stdout);
}, 120_000);

describe.each(['always', 'on-error', 'prepare'])('%s', (way) => {
  test('a phase 1 that touches data sees queued work, and the right part of a view', () => {
    expect(results[way]).toMatchObject({ queued: [[0x76543210]], offset: [[0x76543210]], target: [[9], [0x76543210]] });
  });

  test('counts that were not asked for are empty, whatever the library reports', () => {
    expect(results[way].uncounted).toEqual([[5, 2, 5], []]);
    expect(results[way].counted).toEqual([
      [5, 2, 5],
      [2, 1, 1],
    ]);
  });

  test('counts that the library never sizes are as many as the values', () => {
    const expected = [
      [2, 5],
      [1, 3],
    ];
    expect(results[way]).toMatchObject({ sorted: expected, sortedIntoOut: expected, intoColumn: expected });
    expect(results[way].grid).toEqual([
      [0, 2],
      [0, 5],
    ]);
  });

  test('an empty input gives empty results, though the library leaves their shapes', () => {
    expect(results[way].empty).toEqual([[], []]);
  });
});

test('a plan repeats a phase 1 that does the work', () => {
  expect(results.reruns).toEqual([0x76543210, 0x11111111]);
});

test('none of these calls is a fault', () => {
  expect(results.faults).toEqual([]);
});
