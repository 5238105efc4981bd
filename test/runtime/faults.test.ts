import {
  CannError,
  emptyCache,
  Event,
  memoryStats,
  ops,
  prepare,
  scope,
  Stream,
  synchronize,
  tensor,
  zeros,
} from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { expectCleanAfterEach } from './support.js';

expectCleanAfterEach();

async function workload() {
  using stream = new Stream();
  using event = new Event();
  const x = tensor([
    [1, 0],
    [3, 4],
  ]);
  const joined = ops.cat([ops.add(x, zeros([2]), 2), ops.roll(x.permute([1, 0]), [1], [0], { stream })], 0);
  event.record(stream);
  const plan = prepare(ops.matmul, joined, x.permute([1, 0]), 0);
  plan.run();
  const [values] = ops.topk(plan.run(), 1);
  await event.synchronize();
  return [[...values.dataSync()], await ops.nonzero(x).toArray()];
}

test('with each native call failing in turn, a program errs or is right, and leaks nothing', async () => {
  const expected = await scope(workload);
  emptyCache();
  const before = simulator.live();
  let errors = 0;
  for (let nth = 1, hits = 1; hits > 0; nth++) {
    const injection = simulator.fail('*', { nth });
    const outcome = await scope(workload).catch((thrown) => thrown);
    hits = injection.hits;
    injection.cancel();
    if (outcome instanceof CannError) errors++;
    else expect(outcome, `call ${nth}`).toEqual(expected);
    await synchronize();
    emptyCache();
    expect({ nth, ...simulator.live(), faults: simulator.faults() }).toEqual({ nth, ...before, faults: [] });
    expect(memoryStats().liveTensors).toBe(0);
  }
  expect(errors).toBeGreaterThan(60);
});
