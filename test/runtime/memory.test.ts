import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import {
  empty,
  emptyCache,
  Event,
  memoryStats,
  ones,
  ops,
  prepare,
  scope,
  Stream,
  synchronize,
  tensor,
  zeros,
} from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { cannErrorOf, collectGarbage, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

test(
  'a steady loop makes no allocation, event or wait',
  scoped(() => {
    const x = ones([8, 8]);
    // A transposed input needs a workspace.
    const step = () => scope(() => void ops.roll(ops.matmul(x.permute([1, 0]), ops.add(x, x, 2), 0), [1]));
    step();
    step();
    simulator.resetCalls();
    for (let index = 0; index < 50; index++) step();
    expect(simulator.calls().aclnnMatmul).toBe(50);
    expect(Object.keys(simulator.calls()).filter((name) => /Malloc|Free|Event|Synchronize/.test(name))).toEqual([]);
  }),
);

test(
  '100,000 scoped iterations stay in a fixed budget',
  scoped(async () => {
    simulator.play({ memory: 2 ** 16 });
    let total = zeros([4]);
    const one = ones([4]);
    for (let index = 0; index < 100_000; index++) {
      const next = scope(() => ops.add(total.reshape([4]), one, 1));
      total.dispose();
      total = next;
    }
    expect(memoryStats()).toMatchObject({
      liveTensors: 2,
      allocatedBytes: 1024,
      cachedBytes: expect.toSatisfy((bytes) => bytes < 4096),
    });
    expect(await total.toArray()).toEqual(Array(4).fill(100_000));
  }),
);

test(
  'memory can be disposed of and reused while work and reads are queued',
  scoped(async () => {
    simulator.delayTask('aclnnRoll', 20);
    const x = tensor([1, 2, 3]);
    const y = ops.roll(x, [1]);
    const read = y.toArray();
    x.dispose();
    y.dispose();
    y.dispose();
    zeros([3]);
    zeros([3]).dispose();
    emptyCache();
    expect(await read).toEqual([3, 1, 2]);
  }),
);

test(
  'running out of memory empties the cache, then throws, and the program goes on',
  scoped(async () => {
    simulator.play({ memory: 2 ** 20 });
    zeros([150_000]).dispose();
    const held = zeros([200_000]);
    const error = cannErrorOf(() => ops.roll(held, [1]));
    expect([error.status, error.message]).toEqual([207001, expect.stringContaining('device 0 is out of memory')]);
    held.dispose();
    expect(await ops.roll(tensor([1, 2]), [1]).toArray()).toEqual([2, 1]);
  }),
);

test('uploads with no wait between them pin a bounded amount of memory', () => {
  const data = new Uint8Array(2 ** 19);
  for (let index = 0; index < 200; index++) tensor(data).dispose();
  expect(simulator.live().hostBlocks).toBeLessThanOrEqual(128);
});

describe('scope', () => {
  test('spares what it returns, at any depth, for the enclosing scope', () => {
    const inner = scope(() => {
      const result = scope(() => {
        zeros([1]);
        const holder = { list: [zeros([1])], map: new Map([['key', zeros([2]).slice(0, 1)]]), self: {} };
        return Object.assign(holder, { self: holder });
      });
      expect(memoryStats().liveTensors).toBe(2);
      return result.list.map((t) => () => t.disposed);
    });
    expect(inner[0]()).toBe(true);
  });

  test('spares what it returns in the maps, sets and arrays of another realm', () => {
    const wrap = runInNewContext('(a, b, c) => new Map([[a, new Set([[b], { c }])]])');
    const made = [];
    scope(() => {
      made.push(zeros([1]), zeros([1]), zeros([1]), zeros([1]));
      return wrap(...made);
    });
    expect(made.map((t) => t.disposed)).toEqual([false, false, false, true]);
    made.forEach((t) => t.dispose());
  });

  test('is named by what it disposed of, when that is used', async () => {
    let lost, plan, released;
    scope(() => {
      [lost, released] = [zeros([1]), zeros([1])];
      plan = prepare(ops.abs, lost);
      released.dispose();
    });
    const advice = /has been disposed by the scope .* keep\(\)/;
    for (const use of [() => ops.abs(lost), () => lost.reshape([1]), () => plan.run()]) expect(use).toThrow(advice);
    await expect(lost.toArray()).rejects.toThrow(advice);
    expect(() => ops.abs(released)).toThrow(/has been disposed$/);
  });

  test('releases when its function throws or rejects', async () => {
    const fail = () => {
      prepare(ops.roll, zeros([1]), [1]);
      throw new Error('failed');
    };
    expect(() => scope(fail)).toThrow('failed');
    await expect(scope(() => setImmediate().then(fail))).rejects.toThrow('failed');
    expect(memoryStats().liveTensors).toBe(0);
  });

  test('overlapping async scopes keep their tensors apart', async () => {
    let finish;
    const slow = scope(async () => {
      await setImmediate();
      const own = tensor(1);
      await new Promise((resolve) => (finish = resolve));
      return own.item();
    });
    const quick = scope(async () => {
      await setImmediate();
      tensor(2);
    });
    using outside = tensor(3);
    await quick;
    expect(memoryStats().liveTensors).toBe(2);
    finish();
    expect([await slow, await outside.item()]).toEqual([1, 3]);
  });

  test('leaves alone what is kept, and what a callback makes after it has ended', async () => {
    let kept, late;
    scope(() => {
      kept = zeros([1]).keep();
      late = setImmediate().then(() => zeros([1]));
    });
    const survivors = [kept, await late];
    expect(survivors.map((t) => t.disposed)).toEqual([false, false]);
    survivors.forEach((t) => t.dispose());
  });
});

test('the garbage collector releases what was never disposed, but not what a view still uses', async () => {
  const { streams, events } = simulator.live();
  const abandon = () => {
    for (let index = 0; index < 600; index++) empty([4]);
    const stream = new Stream();
    prepare(ops.roll, zeros([1], { stream }), [1], [0], { stream }).run();
    new Event().record(stream);
    return tensor([1, 2]).slice(0, 1);
  };
  using view = abandon();
  const remaining = async () => {
    await collectGarbage();
    const live = simulator.live();
    return [memoryStats().liveTensors, live.executors, live.streams - streams, live.events - events];
  };
  await expect.poll(remaining, { interval: 5, timeout: 60_000 }).toEqual([1, 0, 0, 0]);
  await synchronize();
  expect(await view.item()).toBe(2);
});
