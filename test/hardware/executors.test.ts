// Plans, against the executor cache that CANN keeps for each thread.
import { ops, prepare, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { expectCleanAfterEach, programRunner, scoped, temporaryFolder } from '../runtime/support.js';

const folder = temporaryFolder();

expectCleanAfterEach();

test(
  'a warm-up does not make a plan repeat phase 1',
  scoped(async () => {
    const x = tensor([1, 2, 3]);
    ops.neg(x);
    using plan = prepare(ops.neg, x);
    simulator.resetCalls();
    plan.run();
    expect(await plan.run().toArray()).toEqual([-1, -2, -3]);
    expect(simulator.calls()).toMatchObject({ aclnnNeg: 2 });
    expect(simulator.calls()).not.toHaveProperty('aclnnNegGetWorkspaceSize');
  }),
);

test(
  'a plan that cannot be repeated holds no executor',
  scoped(async () => {
    simulator.refuseRepeat();
    using plan = prepare(ops.isInf, tensor([1, Infinity]));
    expect(simulator.live().executors).toBe(0);
    expect(await plan.run().toArray()).toEqual([false, true]);
    expect(simulator.live().executors).toBe(0);
  }),
);

test('a plan still runs after the cache has turned over', async () => {
  const program = `
    const x = tensor([1, 2]);
    ops.neg(x);
    const plans = [prepare(ops.neg, x)];
    simulator.refuseRepeat();
    plans.push(prepare(ops.neg, x), prepare(ops.abs, x));
    for (let size = 3; size < 12; size++) ops.neg(zeros([size]));
    for (const plan of plans) console.log(String(await plan.run().toArray()));
  `;
  const result = await programRunner(folder)(program, { ACLNN_CACHE_LIMIT: '4' });
  expect(result).toEqual({ code: 0, stdout: '-1,-2\n-1,-2\n1,2', stderr: '' });
});
