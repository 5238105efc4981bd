import { setImmediate } from 'node:timers/promises';
import { aclop, Event, ones, ops, prepare, scope, Stream, synchronize, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const check = (name: string, body: () => Promise<void> | void) => test(name, scoped(body));

/** Which of the streams the work of a function goes to, or -1 for none of them. */
function streamOf(streams: Stream[], work: () => unknown) {
  const before = streams.map(({ queue }) => queue.queued);
  work();
  return streams.findIndex(({ queue }, index) => queue.queued > before[index]);
}

check('a bad request fails alone', async () => {
  const table = tensor([[1], [2], [3]]);
  const serve = async (index: number) => {
    await using stream = new Stream();
    return await stream.use(() =>
      scope(async () => {
        const row = ops.embedding(table, tensor([index], { dtype: 'int64' }));
        await setImmediate();
        return ops.neg(row).item();
      }),
    );
  };
  const outcomes = await Promise.allSettled([0, 99, 1, 99, 2].map(serve));
  expect(outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : outcome.reason.name))).toEqual([
    -1,
    'CannError',
    -2,
    'CannError',
    -3,
  ]);
  await synchronize();
});

check('a held request holds up no other', async () => {
  using slow = new Stream();
  using quick = new Stream();
  const x = tensor([1, 2]);
  using hold = simulator.delayTask('aclnnRoll', Infinity);
  const rolled = slow.use(() => ops.roll(x, [1]).toArray());
  expect(await quick.use(() => ops.neg(x).toArray())).toEqual([-1, -2]);
  hold.cancel();
  expect(await rolled).toEqual([2, 1]);
});

check('everything that takes a default stream takes the one in use', async () => {
  using stream = new Stream();
  using other = new Stream();
  using event = new Event();
  const x = ones([2]);
  const plan = prepare(ops.neg, x);
  const pinned = prepare(ops.neg, x, { stream: other });
  await aclop.ops.add.compile({ x1: x, x2: x });
  const where = (work: () => unknown) => stream.use(() => streamOf([stream, other], work));
  const defaults = [
    () => tensor([1]),
    () => ones([1]),
    () => ops.neg(x),
    () => plan.run(),
    () => event.record(),
    () => aclop.ops.add.execute({ x1: x, x2: x }),
  ];
  expect(defaults.map(where)).toEqual(defaults.map(() => 0));
  const others = [() => ops.neg(x, { stream: other }), () => pinned.run(), () => other.use(() => ops.neg(x))];
  expect(others.map(where)).toEqual([1, 1, 1]);
  expect(streamOf([stream, other], () => plan.run())).toBe(-1);
});

check('it lasts across awaits, and not past the function', async () => {
  using stream = new Stream();
  const where = () => streamOf([stream], () => ones([1]));
  let afterwards: Promise<number> | undefined;
  const inside = stream.use(async () => {
    await setImmediate();
    afterwards = setImmediate().then(where);
    return where();
  });
  expect([where(), await inside, await afterwards]).toEqual([-1, 0, -1]);
  expect(() => stream.use(() => expect.unreachable('thrown'))).toThrow('thrown');
  expect(where()).toBe(-1);
});

check('it is the default of its own device alone', () => {
  using first = new Stream(0);
  using second = new Stream(1);
  first.use(() =>
    second.use(() => {
      expect(ones([1]).device.index).toBe(1);
      expect(streamOf([first, second], () => ones([1], { device: 0 }))).toBe(0);
    }),
  );
});

check('misuse is named', () => {
  const stream = new Stream();
  expect(() => stream.use(1 as any)).toThrow('use: expected a function, not 1');
  expect(() => stream.use(() => (stream.dispose(), ones([1])))).toThrow('the stream in use has been disposed');
  expect(() => stream.use(() => 1)).toThrow('use: the stream has been disposed');
});
