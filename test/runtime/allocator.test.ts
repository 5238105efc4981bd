import fc from 'fast-check';
import { empty, emptyCache, memoryStats, ones, ops, scope, Stream, synchronize, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import {
  growingCaches,
  manyTensors,
  measure,
  streamPerRequest,
  varyingLengths,
} from '../../bench/programs/memory-patterns.js';
import { native } from '../../runtime/backend/native.js';
import { cannErrorOf, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const [KIB, MIB] = [2 ** 10, 2 ** 20];
const bytes = (count: number, stream?: Stream) => empty([count], { dtype: 'uint8', stream });
const placeOf = ({ block }) => [block.id, block.offset];
const callsLike = (pattern: RegExp) => Object.keys(simulator.calls()).filter((name) => pattern.test(name));

describe.each([16, 300, KIB, 4 * KIB, 50 * KIB])(
  'with rows of %i bytes, at most twice the memory in use is held',
  (row) => {
    test.each([
      ['for lengths that vary', varyingLengths(row, 100)],
      ['for many caches that grow', growingCaches(8 * row, 48, 128)],
      ['for a few caches that grow', growingCaches(row, 3, 1024)],
      ['for streams that are disposed', streamPerRequest(row, 'disposed', 20)],
      ['for streams that are dropped', streamPerRequest(row, 'dropped', 20)],
    ])('%s', async (_, pattern) => {
      const { held, used } = await measure(pattern);
      expect(held / used).toBeLessThanOrEqual(2);
    });
  },
);

test.each([4, 512, 4 * KIB, 64 * KIB])('10,000 tensors of %i bytes take at most 20 allocations', async (size) => {
  expect((await measure(manyTensors(size))).mallocs).toBeLessThanOrEqual(20);
});

test.each([MIB, 2 * MIB])('tensors of %i bytes do not each pay for a huge page of padding', async (size) => {
  const { held, used } = await measure(manyTensors(size, 64));
  expect(held / used).toBeLessThan(1.25);
});

test('outgrown memory goes back although the program never waits', async () => {
  simulator.delayTask('aclrtMemcpyAsync', 1, { times: 50 });
  const { held, used } = await measure(growingCaches(64 * KIB, 1, 50), zeros);
  expect(held / used).toBeLessThanOrEqual(2);
});

test('small tensors that live on do not keep outgrown segments', async () => {
  const { held, used } = await measure((allocate) => {
    for (let size = 4 * MIB; size < 400 * MIB; size = Math.ceil(size * 1.2)) {
      allocate(size).dispose();
      allocate(100);
    }
  });
  expect(held / used).toBeLessThanOrEqual(2);
});

test('freed neighbours merge, and a large block is split', () => {
  bytes(3 * MIB).dispose();
  simulator.resetCalls();
  const parts = [bytes(MIB), bytes(MIB / 2), bytes(MIB)];
  for (const index of [0, 2, 1]) parts[index].dispose();
  bytes(3 * MIB).dispose();
  expect(callsLike(/Malloc|Free/)).toEqual([]);
});

test('the peak outlasts the tensors and the cache', () => {
  const size = memoryStats().peakAllocatedBytes + MIB;
  bytes(size).dispose();
  emptyCache();
  bytes(1).dispose();
  expect(memoryStats()).toMatchObject({ allocatedBytes: 0, peakAllocatedBytes: size });
});

describe('streams', () => {
  test("one does not wait for another's unfinished work to get memory", () =>
    scope(async () => {
      using stuck = new Stream();
      using healthy = new Stream();
      const held = simulator.delayTask('aclnnRoll', Infinity);
      // The input is freed on the default stream while the stuck one has yet to read it.
      scope(() => void ops.roll(tensor([1, 2]), [1], [0], { stream: stuck }));
      try {
        for (const stream of [healthy, undefined]) {
          for (let index = 0; index < 20; index++) {
            const sum = ops.add(tensor([1, 2]), ones([2], { stream }), 1, { stream });
            expect(await sum.toArray({ timeout: 10_000 })).toEqual([2, 3]);
          }
        }
      } finally {
        held.cancel();
      }
    }));

  test('an idle one that nobody waited for gives up its blocks and its workspace', async () => {
    const heldAfterRequest = async () => {
      const stream = new Stream();
      // A transposed input needs a workspace.
      scope(() => void ops.abs(zeros([256, 256], { stream }).permute([1, 0]), { stream }));
      await expect.poll(() => native.queryStream(stream.queue.id), { interval: 1, timeout: 60_000 }).toBe(true);
      return simulator.live().deviceBytes;
    };
    const first = await heldAfterRequest();
    for (let index = 0; index < 10; index++) expect(await heldAfterRequest()).toBe(first);
  });

  test('two that work side by side settle', () => {
    using a = new Stream();
    using b = new Stream();
    const step = () => {
      for (const stream of [a, b]) scope(() => void ops.abs(ones([5000], { stream }), { stream }));
    };
    for (let index = 0; index < 10; index++) step();
    simulator.resetCalls();
    for (let index = 0; index < 50; index++) step();
    expect(callsLike(/Malloc|Free|Event|Synchronize/)).toEqual([]);
  });

  test.each(['reads', 'writes'])('one that feeds a slower one, which %s, does not run ahead without bound', (use) => {
    using stream = new Stream();
    const held = simulator.delayTask('aclnnAbs', Infinity);
    const size = Math.max(memoryStats().peakAllocatedBytes, 4 * MIB);
    using own = empty([1], { stream });
    simulator.play({ memory: 2 ** 40 });
    for (let index = 0; index < 30; index++) {
      scope(() => {
        const fed = empty([size / 4]).slice(0, 0, 1);
        ops.abs(use === 'reads' ? fed : own, { out: use === 'reads' ? own : fed, stream });
      });
    }
    const { deviceBytes } = simulator.live();
    held.cancel();
    expect(deviceBytes).toBeLessThan(5 * size);
  });
});

describe('a device that is nearly full', () => {
  test.each([
    [3 * MIB, 1.4 * MIB],
    [64 * KIB, 30 * KIB],
    [21 * MIB, 2 * MIB],
    [100 * KIB, 512],
  ])('of %i bytes is filled with tensors of %i', (memory, size) =>
    scope(() => {
      simulator.play({ memory });
      for (let index = 1; index * (size + KIB) <= memory; index++) bytes(Math.floor(size));
      expect(cannErrorOf(() => bytes(memory)).status).toBe(207001);
    }),
  );

  test(
    'puts a small tensor in the room of a large segment',
    scoped(async () => {
      simulator.play({ memory: MIB });
      bytes(MIB - 32).dispose();
      bytes(MIB / 2);
      expect(await tensor([1, 2]).toArray()).toEqual([1, 2]);
    }),
  );
});

test('live blocks are aligned and padded, keep their contents, and all go back in the end', async () => {
  const size = fc.oneof(
    fc.integer({ min: 0, max: 1100 }),
    fc.constantFrom(480, 481, 512, 4096, MIB - 32, MIB),
    fc.integer({ min: 0, max: 300_000 }),
  );
  const [stream, pick] = [fc.nat(2), fc.nat()];
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.record({ kind: fc.constant('make'), size, stream }) },
    { weight: 5, arbitrary: fc.record({ kind: fc.constant('dispose'), pick }) },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant('copy'), pick, stream }) },
    { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('wait', 'replace', 'delay', 'emptyCache'), stream }) },
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 60 }), async (steps) => {
    const streams = [undefined, new Stream(), new Stream()];
    const live = [];
    const check = async ({ t, value }) => expect(Buffer.alloc(t.size, value).equals(await t.bytes())).toBe(true);
    for (const [value, { kind, size, pick, stream: which }] of steps.entries()) {
      const stream = streams[which];
      const chosen = live[pick % live.length];
      if (kind === 'make') live.push({ t: tensor(new Uint8Array(size).fill(value), { stream }), value });
      else if (kind === 'dispose' && chosen) live.splice(live.indexOf(chosen), 1)[0].t.dispose();
      else if (kind === 'copy' && chosen) live.push({ ...chosen, t: ops.cast(chosen.t, 'uint8', { stream }) });
      else if (kind === 'wait') await stream?.synchronize();
      else if (kind === 'delay') simulator.delayTask('aclnnCast', 2);
      else if (kind === 'emptyCache') emptyCache();
      else if (kind === 'replace' && stream) {
        stream.dispose();
        streams[which] = new Stream();
      }

      const placed = live.map(({ t }) => [...placeOf(t), t.size]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      const isMisplaced = ([id, offset, length], index) =>
        offset % 512 !== 0 || (placed[index + 1]?.[0] === id && placed[index + 1][1] < offset + length + 32);
      expect(placed.filter(isMisplaced)).toEqual([]);
      const { allocatedBytes, cachedBytes } = memoryStats();
      expect(allocatedBytes).toBe(live.reduce((sum, { t }) => sum + Math.ceil((t.size || 1) / 512) * 512, 0));
      expect(allocatedBytes + cachedBytes).toBe(simulator.live().deviceBytes);
    }
    for (const entry of live) await check(entry);
    for (const used of [...live.map(({ t }) => t), ...streams]) used?.dispose();
    await synchronize();
    emptyCache();
    expect([simulator.live().deviceBlocks, simulator.faults()]).toEqual([0, []]);
  });
  await fc.assert(property, { seed: 12, numRuns: 40 });
});
