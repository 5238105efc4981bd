// What a fault on the device spoils, and what it leaves readable.
import { inspect } from 'node:util';
import { aclop, configure, empty, ones, ops, prepare, Stream, synchronize, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const FAULT = { name: 'CannError', message: expect.stringContaining('out of range') };
const table = () =>
  tensor([
    [1, 1],
    [2, 2],
  ]);
const row = (index: number, options = {}) => tensor([index], { dtype: 'int64', ...options });
const bad = (options = {}) => ops.embedding(table(), row(99), options);
const takeFault = () => expect(synchronize()).rejects.toMatchObject(FAULT);
const check = (name: string, body: () => Promise<void>) => test(name, scoped(body));

check('every read of a failed output fails, whoever took the fault', async () => {
  const y = bad();
  await takeFault();
  for (const spoilt of [y, y.reshape([2]), y.slice(1, 1), y.expand([3, 2]), ops.add(y, y)]) {
    for (const read of ['toArray', 'data', 'bytes'] as const) await expect(spoilt[read]()).rejects.toMatchObject(FAULT);
    expect(() => spoilt.dataSync()).toThrow('out of range');
    expect(inspect(spoilt)).toContain('queued work has failed');
  }
  await expect(y.slice(1, 1).item()).rejects.toMatchObject(FAULT);
  expect(() => ops.nonzero(y)).toThrow('out of range');
  await synchronize();
});

check('earlier results, uploads and later work stay readable', async () => {
  const earlier = ops.neg(table());
  await synchronize();
  const uploads = [table(), zeros([2, 2]), ones([2, 2])];
  const y = bad();
  // These reads meet the fault, and leave it for a wait.
  expect(await earlier.toArray()).toEqual([
    [-1, -1],
    [-2, -2],
  ]);
  expect([...earlier.dataSync()]).toEqual([-1, -1, -2, -2]);
  await takeFault();
  const later = uploads.map((upload) => ops.embedding(upload, row(1)).toArray());
  expect((await Promise.all(later)).flat(2)).toEqual([2, 2, 0, 0, 1, 1]);
  await expect(y.toArray()).rejects.toMatchObject(FAULT);
});

check('an upload that has itself failed is spoilt', async () => {
  simulator.failTask('aclrtMemcpyAsync', { nth: 2 });
  const [first, second] = [tensor([1, 2]), tensor([3, 4])];
  await expect(synchronize()).rejects.toMatchObject({ status: 507015 });
  expect(await first.toArray()).toEqual([1, 2]);
  await expect(second.toArray()).rejects.toMatchObject({ status: 507015 });
});

check('a read whose own copy fails gives no stale bytes', async () => {
  const x = tensor([1, 2]);
  await synchronize();
  simulator.failTask('aclrtMemcpyAsync');
  await expect(x.toArray()).rejects.toMatchObject({ status: 507015 });
  simulator.failTask('aclrtMemcpyAsync');
  ops.neg(x);
  expect(await x.toArray()).toEqual([1, 2]);
  await expect(synchronize()).rejects.toMatchObject({ status: 507015 });
});

check('a tensor is mended by overwriting all of it, and by nothing less', async () => {
  const [byOut, byCopy, byHalves, updated, refused] = Array.from({ length: 5 }, () => bad());
  await takeFault();
  ops.neg(ones([2, 1]), { out: byOut.permute([1, 0]) });
  ops.inplaceCopy(byCopy, ones([1, 2]));
  ops.inplaceFillScalar(byHalves.slice(1, 0, 1), 5);
  await expect(byHalves.toArray()).rejects.toMatchObject(FAULT);
  expect(await byHalves.slice(1, 0, 1).item()).toBe(5);
  ops.inplaceFillScalar(byHalves.slice(1, 1), 6);
  ops.inplaceMuls(updated, 0);
  configure({ checks: 'on-error' });
  expect(() => ops.neg(ones([3]), { out: refused })).toThrow('shape');

  expect([...byOut.dataSync(), ...byCopy.dataSync(), ...byHalves.dataSync()]).toEqual([-1, -1, 1, 1, 5, 6]);
  for (const spoilt of [updated, refused]) await expect(spoilt.toArray()).rejects.toMatchObject(FAULT);
});

check('a failed write spoils only its own part of a cache', async () => {
  const cache = ones([3, 4]);
  await synchronize();
  const columns = (start: number, end: number) => cache.slice(1, start, end);
  ops.inplaceCopy(columns(0, 2), bad());
  await takeFault();
  expect([...(await ops.neg(columns(2, 4)).data())]).toEqual(Array(6).fill(-1));
  for (const spoilt of [cache, columns(1, 3), ops.neg(cache.slice(0, 2))]) {
    await expect(spoilt.toArray()).rejects.toMatchObject(FAULT);
  }
});

check('a result on another stream fails with its input, even while that stream has later work', async () => {
  using first = new Stream();
  using second = new Stream();
  const y = first.use(bad);
  const derived = ops.neg(y, { stream: second });
  first.use(() => ops.neg(ones([2])));
  await second.synchronize();
  await expect(derived.toArray()).rejects.toMatchObject(FAULT);
});

check('plans and single ops pass a fault on, and mend what they overwrite', async () => {
  const [y, mended, replanned] = [bad(), bad(), bad()];
  await takeFault();
  const plan = prepare(ops.neg, y);
  await expect(plan.run().toArray()).rejects.toMatchObject(FAULT);
  const sum = await aclop.ops.add.compileAndExecute({ x1: y, x2: y });
  await expect(sum.toArray()).rejects.toMatchObject(FAULT);

  const x = ones([1, 2]);
  aclop.ops.add.execute({ x1: x, x2: x }, { out: mended });
  prepare(ops.neg, x, { out: replanned }).run();
  ops.inplaceZero(y);
  expect([...mended.dataSync(), ...replanned.dataSync(), ...plan.run().dataSync()]).toEqual([2, 2, -1, -1, -0, -0]);
});

check('what is queued behind a compilation that fails is spoilt if it uses the outputs', async () => {
  const [x, out] = [tensor([1, 2]), empty([2])];
  simulator.fail('compileModel', { status: 500002 });
  const compiled = aclop.compileAndExecute('Add', { inputs: [x, x], outputs: [out] });
  const [dependent, independent] = [ops.neg(out), ops.neg(x)];
  await expect(compiled).rejects.toMatchObject({ status: 500002 });
  await expect(dependent.toArray()).rejects.toMatchObject({ status: 500002 });
  expect(await independent.toArray()).toEqual([-1, -2]);
});

check('an op that waits for the stream does not swallow a fault', async () => {
  const x = tensor([0, 3]);
  const y = bad();
  expect(await ops.nonzero(x).toArray()).toEqual([[1n]]);
  await expect(y.toArray()).rejects.toMatchObject(FAULT);
});

check('with blocking, the output that the caller gave is spoilt too', async () => {
  const out = zeros([1, 2]);
  configure({ blocking: true });
  expect(() => bad({ out })).toThrow('out of range');
  await expect(out.toArray()).rejects.toMatchObject(FAULT);
});

check('memory that a spoilt tensor has released is sound in its next', async () => {
  const y = bad();
  await takeFault();
  y.dispose();
  expect(await empty([1, 2]).data()).toHaveLength(2);
});
