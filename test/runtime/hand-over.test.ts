// Tensors and streams that meet only briefly, as in a server with a stream for each request.
import { aclop, emptyCache, ones, ops, prepare, scope, Stream, synchronize, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { collectGarbage, expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const check = (name: string, body: () => Promise<void> | void) => test(name, scoped(body));

describe('a stream that the program has let go of', () => {
  check('lasts while it is in use, and no longer', async () => {
    const { streams } = simulator.live();
    const result = await new Stream().use(async () => {
      await collectGarbage();
      return ops.neg(tensor(2)).item();
    });
    expect(result).toBe(-2);
    await expect.poll(() => collectGarbage().then(() => simulator.live().streams)).toBeLessThanOrEqual(streams);
  });

  check('lasts as long as its plan', async () => {
    const plan = prepare(ops.neg, tensor(2), { stream: new Stream() });
    await collectGarbage();
    expect(await plan.run().item()).toBe(-2);
  });

  check('lasts until its single op has been queued', async () => {
    const x = tensor([2]);
    const delay = simulator.delayTask('aclnnNeg', Infinity);
    const running = aclop.compileAndExecute('Add', { inputs: [ops.neg(x), x], stream: new Stream() });
    await collectGarbage();
    delay.cancel();
    expect(await (await running)[0].item()).toBe(0);
  });
});

check('a single op whose stream is disposed before it is queued says so', async () => {
  const [x, stream] = [tensor([2]), new Stream()];
  const running = aclop.compileAndExecute('Add', { inputs: [x, x], stream });
  stream.dispose();
  await expect(running).rejects.toThrow('Add: the stream has been disposed');
});

check('a tensor that every request reads does not keep their streams', async () => {
  const weight = ones([4]);
  const queues = Array.from({ length: 100 }, () => {
    using stream = new Stream();
    ops.neg(weight, { stream }).dispose();
    return new WeakRef(stream.queue);
  });
  emptyCache();
  await collectGarbage();
  expect(queues.filter((queue) => queue.deref()).length).toBeLessThan(20);
});

describe('a call that has to wait for memory after it has been ordered behind other streams', () => {
  /** The next segment is refused until the pool has waited for every stream. */
  const fillDevice = () => simulator.fail('aclrtMalloc', { status: 207001, times: 2 });

  function withNoSpareRoom<T>(make: () => T) {
    simulator.fail('aclrtMalloc', { status: 207001 });
    return make();
  }

  check('is followed by a write of what it reads', async () => {
    using first = new Stream();
    using second = new Stream();
    using third = new Stream();
    const [a, b] = [first, second].map((stream) => ones([64, 64], { stream }));
    const join = () => ops.cat([a, b, ...Array(14).fill(b)], 0, { stream: third });
    for (let round = 0; round < 3; round++) scope(() => void join());
    const inTheWay = join();
    await synchronize();
    ops.inplaceMuls(a, 2, { stream: first });
    ops.inplaceMuls(b, 2, { stream: second });
    fillDevice();
    simulator.delayTask('aclnnCat', 30);
    const joined = join();
    ops.inplaceZero(a, { stream: first });
    expect([(await inTheWay.data())[0], (await joined.data())[0]]).toEqual([1, 2]);
  });

  check('is followed by a read of what it writes', async () => {
    using first = new Stream();
    using second = new Stream();
    const [sum, negated] = [second, undefined].map((stream) => withNoSpareRoom(() => zeros([64, 64], { stream })));
    // A transposed view needs a workspace.
    const addend = withNoSpareRoom(() => ones([64, 64], { stream: first })).permute([1, 0]);
    fillDevice();
    simulator.delayTask('aclnnInplaceAdd', 30);
    prepare(ops.inplaceAdd, sum, addend, 1, { stream: second }).run();
    expect((await ops.neg(sum, { out: negated }).data())[0]).toBe(-1);
  });
});
