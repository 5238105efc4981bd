import { inspect } from 'node:util';
import { configure, device, emptyCache, Event, ones, ops, scope, Stream, synchronize, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { cannErrorOf, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

test(
  'timers keep firing through an awaited read',
  scoped(async () => {
    simulator.delayTask('aclnnRoll', 500);
    let ticks = 0;
    const timer = setInterval(() => ticks++, 10);
    const rolled = ops.roll(tensor([1, 2]), [1]);
    expect(await ops.add(rolled, tensor([1, 1]), 1).toArray()).toEqual([3, 2]);
    clearInterval(timer);
    expect(ticks).toBeGreaterThan(2);
  }),
);

test(
  'a wait can time out, and the work goes on',
  scoped(async () => {
    simulator.delayTask('aclnnRoll', 400);
    const y = ops.roll(tensor([1, 2]), [1]);
    using event = new Event().record();
    const waits = [y.data({ timeout: 1 }), synchronize({ timeout: 0 }), event.synchronize({ timeout: 1 })];
    expect(await Promise.all(waits.map((wait) => wait.catch((error) => error.status)))).toEqual([
      507046, 507046, 507047,
    ]);
    await expect(synchronize({ timeout: -1 })).rejects.toThrow('0 or more');
    expect(await y.toArray({ timeout: 60_000 })).toEqual([2, 1]);
  }),
);

test(
  'a tensor passes between streams in order',
  scoped(async () => {
    using stream = new Stream();
    const x = tensor([1, 2, 3]);
    simulator.delayTask('aclnnRoll', 20);
    const y = ops.roll(x, [1], [0], { stream });
    ops.add(x, x, 1, { out: x });
    expect(await ops.add(x, y, 1).toArray()).toEqual([5, 5, 8]);
  }),
);

test(
  'streams that only read a tensor do not wait for each other',
  scoped(async () => {
    await using first = new Stream();
    await using second = new Stream();
    const weights = ones([4]);
    const step = () => [first, second].forEach((stream) => ops.roll(weights, [1], [0], { stream }).dispose());
    step();
    simulator.resetCalls();
    step();
    expect(simulator.calls().aclrtStreamWaitEvent).toBeUndefined();
  }),
);

test(
  'tensors outlive their stream',
  scoped(async () => {
    const stream = new Stream(device(1));
    const y = ops.roll(tensor([1, 2], { device: 1 }), [1], [0], { stream });
    expect(() => ops.roll(zeros([1]), [1], [0], { stream })).toThrow('x is on device 0, but the op runs on device 1');
    stream.dispose();
    expect(() => ops.roll(y, [1], [0], { stream })).toThrow('the stream has been disposed');
    expect([await y.toArray(), await ops.roll(y, [1]).toArray()]).toEqual([
      [2, 1],
      [1, 2],
    ]);
  }),
);

test(
  'events order streams and time work',
  scoped(async () => {
    using stream = new Stream();
    using other = new Stream();
    using start = new Event();
    using end = new Event();
    expect(() => start.elapsedTime(end)).toThrow('must be recorded');
    simulator.delayTask('aclnnRoll', 30);
    start.record(stream);
    ops.roll(zeros([1]), [1], [0], { stream });
    other.wait(end.record(stream));
    await other.synchronize();
    expect(end.query()).toBe(true);
    expect(start.elapsedTime(end)).toBeGreaterThanOrEqual(29);
  }),
);

describe('a fault on the device', () => {
  async function queueFault() {
    const x = ops.cast(ones([2]), 'float32');
    await synchronize();
    simulator.failTask('aclnnRoll');
    return ops.add(ops.roll(x, [1]), x, 1);
  }
  const fault = {
    status: 507015,
    queued: ['aclnnRoll', 'aclnnAdd'],
    message: expect.stringContaining('aclnnRoll, aclnnAdd'),
  };

  test(
    'rejects every wait under way, and lists the ops since the last good one',
    scoped(async () => {
      const y = await queueFault();
      const errors = await Promise.all([y.data(), y.data(), synchronize()].map((wait) => wait.catch((error) => error)));
      expect(errors).toMatchObject([fault, fault, fault]);
      expect(await ones([]).item()).toBe(1);
    }),
  );

  test(
    'reaches a blocking read that races an awaited one',
    scoped(async () => {
      const y = await queueFault();
      const read = y.data();
      expect(cannErrorOf(() => y.dataSync())).toMatchObject(fault);
      await expect(read).rejects.toMatchObject(fault);
    }),
  );

  test(
    'is not lost to printing or to emptying the cache',
    scoped(async () => {
      expect(inspect(await queueFault())).toContain('queued work has failed');
      emptyCache();
      await expect(synchronize()).rejects.toMatchObject(fault);
    }),
  );

  test(
    'rejects the wait for an event that ends the stream',
    scoped(async () => {
      await queueFault();
      using event = new Event().record();
      await expect(event.synchronize()).rejects.toMatchObject(fault);
    }),
  );

  test.each(['data', 'dataSync'])('reaches %s on a stream that used the result', (read) =>
    scope(async () => {
      using stream = new Stream();
      const y = ops.cast(await queueFault(), 'int32', { stream });
      await expect((async () => y[read]())()).rejects.toMatchObject(fault);
    }),
  );

  test(
    'is thrown by the guilty call in blocking mode',
    scoped(() => {
      configure({ blocking: true });
      simulator.failTask('aclnnRoll');
      const x = ops.add(ones([2]), ones([2]), 1);
      expect(cannErrorOf(() => ops.roll(x, [1]))).toMatchObject({ op: 'aclnnRoll', status: 507015 });
    }),
  );
});
