// No size of input may end the process.
import { inspect } from 'node:util';
import { aclop, configure, empty, ones, ops, scope, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, test } from 'vitest';
import { expectCleanAfterEach, programRunner, scoped, temporaryFolder } from './support.js';

expectCleanAfterEach();
const run = programRunner(temporaryFolder());
const SMALL_HEAP = ['--max-old-space-size=64'];

describe('making a tensor', () => {
  test('takes no heap for the values of nested arrays', async () => {
    const source = `
      const t = tensor(Array(4000).fill(Array.from({ length: 4000 }, (_, index) => index + 0.5)));
      console.log(String(t), await t.slice(0, -1).slice(1, -2).toArray());`;
    expect(await run(source, {}, SMALL_HEAP)).toMatchObject({
      code: 0,
      stdout: 'Tensor float32[4000, 4000] [ [ 3998.5, 3999.5 ] ]',
    });
  });

  test('copies repeated rows to the right places', async () => {
    const [a, b] = [
      [1n, 2n],
      [3n, 4n],
    ];
    const plane = [a, a, b, b, a];
    using t = tensor([plane, plane, [b, a, a, a, b]]);
    expect(await t.toArray()).toEqual([plane, plane, [b, a, a, a, b]]);
  });

  test('refuses nested arrays that no host could hold, and holes', () => {
    const cube = Array(1e5).fill(Array(1e5).fill(Array(1e5).fill(true)));
    expect(() => tensor(cube)).toThrow(/bool\[100000, 100000, 100000\] needs \d+ MiB.*in parts/);
    expect(() => tensor([Array(2 ** 32 - 1)])).toThrow(/needs \d+ MiB|is undefined/);
    expect(() => tensor(Array(2 ** 26))).toThrow('data[0] is undefined');
    using hollow = tensor(Array(1e5).fill(Array(1e5).fill([])));
    expect(hollow.shape).toEqual([1e5, 1e5, 0]);
  });

  test('refuses an endless list of axes', () => {
    using t = ones([1]);
    const endless = Array(2 ** 32 - 1);
    const uses = [() => empty(endless), () => t.reshape(endless), () => t.permute(endless), () => t.expand(endless)];
    const describeIt = () => new aclop.TensorDesc({ dtype: 'int8', shape: endless });
    for (const use of [...uses, describeIt]) expect(use).toThrow('4294967295 axes are too many');
  });

  test('refuses an endless list among the arguments of an op', () => {
    using t = ones([1]);
    const endless = Array(2 ** 32 - 1);
    const uses = [
      () => ops.roll(t, new Int8Array(2 ** 27) as never),
      () => ops.cat(endless, 0),
      () => aclop.execute('Add', { inputs: endless }),
      () => aclop.execute('Add', { inputs: [t, t], attrs: { axes: { ints: endless } } }),
    ];
    for (const use of uses) expect(use).toThrow(/has \d+ items \(allowed: 1048576\)/);
  });

  test.each(['atlas-a2', 'ascend-950'] as const)('ones and zeros fill every element on %s', (product) =>
    scope(async () => {
      simulator.play({ product });
      for (const length of [1, 2 ** 16, 2 ** 16 + 1, 700_001]) {
        const filled = ones([length]);
        expect((await filled.data()).every((value) => value === 1)).toBe(true);
        filled.dispose();
        expect((await zeros([length]).data()).every((value) => value === 0)).toBe(true);
      }
      expect(await ones([40_000], { dtype: 'complex128' }).slice(0, -1).item()).toEqual({ re: 1, im: 0 });
    }),
  );

  test('ones and zeros pin one page each, and before Ascend 950 queue no memset', () => {
    for (let index = 0; index < 3; index++) scope(() => void [ones([2 ** 21]), zeros([2 ** 21])]);
    expect(simulator.calls().aclrtMallocHost).toBe(2);
    expect(simulator.live().hostBytes).toBeLessThan(2 ** 20);
    expect(simulator.calls().aclrtMemsetAsync).toBeUndefined();
  });
});

describe('reading', () => {
  test.each(['float32', 'float16', 'int4'] as const)('a huge expanded %s view says what to do', (dtype) =>
    scope(async () => {
      const view = zeros([1], { dtype }).expand([2 ** 22, 2 ** 22]);
      const advice = /needs \d+ MiB, but .* a slice at a time/;
      await expect(view.bytes()).rejects.toThrow(advice);
      await expect(view.data()).rejects.toThrow(advice);
      await expect(view.toArray()).rejects.toThrow(RangeError);
      expect(() => view.dataSync()).toThrow(advice);
    }),
  );

  test('toArray refuses what the heap cannot hold, and reads what it can', async () => {
    const source = `
      const read = (shape, dtype) => ones([1], { dtype }).expand(shape).toArray().then((rows) => rows.length, (e) => e.name);
      const cases = [[[3000, 3000]], [[2e6, 1]], [[3e6], 'int64'], [[1e6], 'complex64'], [[2 ** 40, 0]], [[2e8], 'bool']];
      for (const [shape, dtype] of cases) console.log(await read(shape, dtype));
      const together = await Promise.all(Array.from({ length: 12 }, () => ones([1000, 1000]).toArray().catch(() => [])));
      console.log(together[0].length, together[11].length);`;
    const { code, stdout } = await run(source, {}, SMALL_HEAP);
    expect([code, stdout]).toEqual([0, `${'RangeError\n'.repeat(6)}1000 0`]);
  });

  test(
    'printing is bounded, whatever the shape',
    scoped(() => {
      expect(inspect(ones([1]).expand([2 ** 22, 2 ** 22])).split('\n')).toHaveLength(8);
      expect(inspect(ones([1]).expand(Array(40).fill(2)))).toMatch(/ \[\.\.\.\]$/);
    }),
  );
});

test(
  'a tensor with more axes than CANN holds can be read, but never reaches the library',
  scoped(async () => {
    configure({ checks: 'on-error' });
    const deep = ones(Array(26).fill(1));
    expect(await deep.item()).toBe(1);
    expect(() => ops.abs(deep)).toThrow('26 axes, but CANN holds at most 25');
    expect(() => ops.cat([deep], 0, { out: ones([1]) })).toThrow('26 axes');
    expect(() => ops.abs(empty([1], { storageShape: deep.shape }))).toThrow('26 axes');
    expect(simulator.calls().aclCreateTensor).toBeUndefined();
  }),
);
