import fc from 'fast-check';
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

test('random programs agree with a model on the host', async () => {
  const kinds = [
    'allocate',
    'allocate',
    'view',
    'roll',
    'roll',
    'add',
    'add',
    'dispose',
    'read',
    'wait',
    'empty',
    'restart',
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(99), fc.nat(99), fc.nat(2)), {
    minLength: 20,
    maxLength: 60,
  });
  const run = async (program) => {
    const streams = [undefined, new Stream(), new Stream()];
    // Each entry is a tensor, the array that models its storage, and the positions in it that the tensor covers.
    const live: { t; storage: number[]; at: number[] }[] = [];
    const valuesOf = ({ storage, at }) => at.map((position) => storage[position]);
    const adopt = (t, storage) => live.push({ t, storage, at: storage.map((_, position) => position) });
    const reads: Promise<void>[] = [];
    for (const [kind, first, second, lane] of program) {
      const [a, stream] = [live[first % live.length], streams[lane]];
      if (kind === 'allocate' || !a) {
        const values = Array.from({ length: 1 + (second % 6) }, (_, index) => first + index);
        adopt(tensor(values, { dtype: 'int32', stream }), values);
      } else if (kind === 'view') {
        const start = second % a.at.length;
        const at = a.at.filter((_, index) => index >= start && (index - start) % 2 === 0);
        live.push({ t: a.t.slice(0, start, undefined, 2), storage: a.storage, at });
      } else if (kind === 'roll') {
        adopt(ops.roll(a.t, [1], [0], { stream }), [valuesOf(a).at(-1), ...valuesOf(a).slice(0, -1)]);
      } else if (kind === 'add') {
        using amount = tensor(second, { dtype: 'int32' });
        ops.add(a.t, amount, 1, { out: a.t, stream });
        for (const position of a.at) a.storage[position] += second;
      } else if (kind === 'dispose') {
        live.splice(live.indexOf(a), 1)[0].t.dispose();
      } else if (kind === 'read') {
        const expected = valuesOf(a);
        if (lane === 0) expect([...a.t.dataSync()]).toEqual(expected);
        else reads.push(a.t.toArray().then((values) => expect(values).toEqual(expected)));
      } else if (kind === 'wait') {
        await (stream?.synchronize() ?? synchronize());
      } else if (kind === 'empty') {
        emptyCache();
      } else if (stream) {
        stream.dispose();
        streams[lane] = new Stream();
      }
    }
    await Promise.all(reads);
    for (const entry of live) expect(await entry.t.toArray()).toEqual(valuesOf(entry));
    streams.forEach((stream) => stream?.dispose());
    expect(simulator.faults()).toEqual([]);
  };
  await fc.assert(
    fc.asyncProperty(steps, (program) => scope(() => run(program))),
    { seed: 3, numRuns: 150 },
  );
});
