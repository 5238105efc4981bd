import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { aclop, empty, Event, ops, prepare, scope, Stream, synchronize, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { scoped } from '../runtime/support.js';
import { expectNoLeaks } from './support.js';

expectNoLeaks();

/** Only the event loop can end this, so a test that blocked it would never finish. */
const holdCompiler = () => simulator.delay('compileModel', Infinity);

async function isPending(promise: Promise<unknown>) {
  return (await Promise.race([promise, setImmediate('pending')])) === 'pending';
}

test(
  'work queued during a compilation stays behind it, and the event loop runs',
  scoped(async () => {
    const [x, sum] = [tensor([1, 2]), empty([2])];
    const hold = holdCompiler();
    const compiled = aclop.compileAndExecute('Add', { inputs: [x, x], outputs: [sum] });
    ops.inplaceLerp(x, tensor([100, 200]), tensor(1));
    const rolled = ops.roll(sum.expand([2, 2]), [1], [1]);
    const second = aclop.ops.add.compileAndExecute({ x1: sum, x2: x });
    using event = new Event().record();
    const read = rolled.toArray();
    x.dispose();
    zeros([2]);
    expect(() => ops.roll(sum, [1], [5])).toThrow(/dims/);
    expect([await isPending(read), await isPending(compiled), event.query()]).toEqual([true, true, false]);
    hold.cancel();
    expect(await read).toEqual([
      [4, 2],
      [4, 2],
    ]);
    expect(await (await second).toArray()).toEqual([102, 204]);
    expect(await compiled).toEqual([sum]);
  }),
);

test(
  'another stream goes on, unless it needs the result',
  scoped(async () => {
    using other = new Stream();
    const x = tensor([1, 2]);
    const sum = empty([2]);
    const hold = holdCompiler();
    const compiled = aclop.compileAndExecute('Add', { inputs: [x, x], outputs: [sum] });
    expect(await ops.roll(tensor([5, 6], { stream: other }), [1], [0], { stream: other }).toArray()).toEqual([6, 5]);
    const read = ops.roll(sum, [1], [0], { stream: other }).toArray();
    expect(await isPending(read)).toBe(true);
    hold.cancel();
    expect(await read).toEqual([4, 2]);
    await compiled;
  }),
);

test(
  'with outputs left out, the op sees its inputs as they were at the call',
  scoped(async () => {
    const x = tensor([1, 2]);
    const compiled = aclop.compileAndExecute('Add', { inputs: [x, x] });
    ops.inplaceLerp(x, tensor([100, 200]), tensor(1));
    x.dispose();
    expect(await (await compiled)[0].toArray()).toEqual([2, 4]);
  }),
);

test(
  'a failed compilation rejects, and what is behind it still runs or reports',
  scoped(async () => {
    const x = tensor([1, 2]);
    simulator.fail('compileModel', { status: 500002 });
    simulator.fail('aclnnRoll', { nth: 2, status: 561002 });
    const compiled = aclop.compileAndExecute('Add', { inputs: [x, x], outputs: [empty([2])] });
    const rolled = ops.roll(x, [1]);
    ops.roll(x, [1]);
    await expect(compiled).rejects.toMatchObject({ op: 'Add', status: 500002 });
    await expect(synchronize()).rejects.toMatchObject({ status: 561002 });
    expect(await rolled.toArray()).toEqual([2, 1]);
  }),
);

test('any mix of calls, awaited or not, gives what running them in turn would', async () => {
  const step = fc.record({
    kind: fc.constantFrom('compile', 'roll', 'plan', 'execute', 'read', 'readSync', 'nonzero', 'turn'),
    stream: fc.nat(1),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 24 }), (steps) =>
    scope(async () => {
      using first = new Stream();
      using second = new Stream();
      const [x, one, spare] = [tensor([1, 2, 3]), tensor([1, 10, 100]), empty([3])];
      const args = { x1: x, x2: one };
      await aclop.ops.add.compile(args);
      const plan = prepare(ops.roll, x, [1], [0], { out: spare });
      let model = [1, 2, 3];
      const pending: Promise<unknown>[] = [];
      for (const { kind, stream: index } of steps) {
        const stream = [first, second][index];
        if (kind === 'compile') pending.push(aclop.ops.add.compileAndExecute(args, { out: x, stream }));
        if (kind === 'execute') aclop.ops.add.execute(args, { out: x, stream });
        if (kind === 'compile' || kind === 'execute') model = model.map((value, at) => value + 10 ** at);
        if (kind === 'roll') ops.roll(x, [1], [0], { out: spare, stream });
        if (kind === 'plan') plan.run();
        if (kind === 'roll' || kind === 'plan') {
          ops.roll(spare, [0], [0], { out: x, stream });
          model = [model[2], model[0], model[1]];
        }
        if (kind === 'read') pending.push(expect(x.toArray()).resolves.toEqual(model));
        if (kind === 'readSync') expect([...x.dataSync()]).toEqual(model);
        if (kind === 'nonzero') expect(ops.nonzero(x, { stream }).shape).toEqual([3, 1]);
        if (kind === 'turn') await setImmediate();
      }
      expect(await x.toArray()).toEqual(model);
      await Promise.all(pending);
    }),
  );
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
