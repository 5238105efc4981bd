// Calls that CANN would get wrong without a word, were they passed on as they stand.
import { configure, empty, ops, prepare, scalar, tensor, zeros } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { beforeEach, describe, expect, test } from 'vitest';
import { expectCleanAfterEach, scoped } from '../runtime/support.js';

expectCleanAfterEach();

type Call = (op: any, ...args: unknown[]) => any;

const direct: Call = (op, ...args) => op(...args);

const planned: Call = (op, ...args) => {
  using plan = prepare(op, ...args);
  return plan.run();
};

const indices = (shape: number[]) => zeros(shape, { dtype: 'int64' });
const flags = (values: boolean[]) => tensor(values, { dtype: 'bool' });
const square = () => tensor([1, 2, 3, 4], { shape: [2, 2] });
const flat = async (x: any) => Array.from(await x.data(), Number);
const copies = () => simulator.calls().aclnnInplaceCopy ?? 0;

describe.each([
  ['always', 'a call', direct],
  ['on-error', 'a call', direct],
  ['always', 'a plan', planned],
  ['on-error', 'a plan', planned],
] as const)('with checks %s, %s', (checks, _, call) => {
  const it = (name: string, body: () => void | Promise<void>) => test(name, scoped(body));

  beforeEach(() => configure({ checks }));

  describe('into an output that CANN writes densely', () => {
    it('fills a slice, and spares the columns beside it', async () => {
      const wide = tensor([7, 7, 7, 7, 7, 7], { shape: [2, 3] });
      call(ops.eye, 2, 2, { out: wide.slice(1, 1, 3) });
      expect(await flat(wide)).toEqual([7, 1, 0, 7, 0, 1]);
    });

    it('fills a transposed view', async () => {
      const out = empty([2, 2], { dtype: 'bool' });
      call(ops.isInf, tensor([0, Infinity, 0, 0], { shape: [2, 2] }), { out: out.permute([1, 0]) });
      expect(await flat(out)).toEqual([0, 0, 1, 0]);
    });

    it('fills each of several outputs', async () => {
      const [y, rstd] = [zeros([2, 3]), zeros([2, 2])];
      const x = tensor([2, 2, -4, 4], { shape: [2, 2] });
      call(ops.rmsNorm, x, tensor([1, 3]), 0, { out: [y.slice(1, 0, 2), rstd.slice(1, 1, 2)] });
      expect([await flat(y), await flat(rstd)]).toEqual([
        [1, 3, 0, -1, 3, 0],
        [0, 0.5, 0, 0.25],
      ]);
    });

    it('fills the members of a list', async () => {
      const out = zeros([4]);
      call(ops.foreachAddScalar, [tensor([1, 2])], tensor([10]), { out: [out.slice(0, 0, 4, 2)] });
      expect(await flat(out)).toEqual([11, 0, 12, 0]);
    });

    it('keeps the part that the op does not write', async () => {
      const out = tensor([9, 9, 9, 9, 9, 9]);
      call(ops.foreachAddScalar, [tensor([1])], tensor([10]), { out: [out.slice(0, 0, 6, 2)] });
      expect(await flat(out)).toEqual([11, 9, 9, 9, 9, 9]);
    });

    it('gives a result of data-dependent shape in the slice, and leaves the rest', async () => {
      const out = tensor([9, 9, 9, 9, 9, 9]);
      const picked = call(ops.maskedSelect, tensor([1, 2, 3]), flags([true, false, true]), {
        out: out.slice(0, 0, 6, 2),
      });
      expect(await picked.toArray()).toEqual([1, 3]);
      expect(await flat(out)).toEqual([1, 9, 3, 9, 9, 9]);
      const found = call(ops.nonzero, tensor([0, 1, 1, 0], { shape: [2, 2] }), {
        out: indices([2, 4]).permute([1, 0]),
      });
      expect([found.shape, await flat(found)]).toEqual([
        [2, 2],
        [0, 1, 1, 0],
      ]);
    });

    it('refuses an expanded view, which has no room', () => {
      expect(() => call(ops.eye, 64, 64, { out: zeros([1, 64]).expand([64, 64]) })).toThrow(/share|expand/);
    });
  });

  describe('into one of its inputs', () => {
    it('rolls, flips and multiplies', async () => {
      const x = square();
      call(ops.roll, x, [1], [0], { out: x });
      expect(await flat(x)).toEqual([3, 4, 1, 2]);
      call(ops.flip, x, [0], { out: x });
      expect(await flat(x)).toEqual([1, 2, 3, 4]);
      call(ops.matmul, x, x.permute([1, 0]), 0, { out: x });
      expect(await flat(x)).toEqual([5, 11, 11, 25]);
    });

    it('adds a product to its own bias or factor', async () => {
      const [bias, factor] = [square(), square()];
      call(ops.addmm, bias, square(), square(), 1, 1, 0, { out: bias });
      call(ops.inplaceAddmm, factor, factor, square(), 1, 1, 0);
      expect([await flat(bias), await flat(factor)]).toEqual([
        [8, 12, 18, 26],
        [8, 12, 18, 26],
      ]);
    });

    it('reads a shifted, transposed or broadcast view of the output first', async () => {
      const [shifted, transposed, broadcast] = [tensor([1, 2, 3, 4]), square(), square()];
      call(ops.neg, shifted.slice(0, 0, 3), { out: shifted.slice(0, 1, 4) });
      call(ops.inplaceAdd, transposed, transposed.permute([1, 0]), 1);
      call(ops.inplaceMul, broadcast, broadcast.slice(0, 0, 1));
      expect(await flat(shifted)).toEqual([1, -1, -2, -3]);
      expect(await flat(transposed)).toEqual([2, 5, 5, 8]);
      expect(await flat(broadcast)).toEqual([1, 4, 3, 8]);
    });

    it('swaps the members of a list', async () => {
      const [a, b] = [tensor([1]), tensor([2])];
      call(ops.foreachAddScalar, [a, b], tensor([10]), { out: [b, a] });
      expect([await a.item(), await b.item()]).toEqual([12, 11]);
    });

    it('makes no copy where each element is read before it is written', async () => {
      const x = tensor([1, 2]);
      simulator.resetCalls();
      call(ops.mul, x, x, { out: x });
      call(ops.foreachAddScalar, [x], tensor([1]), { out: [x] });
      call(ops.scatter, x, 0, indices([1]), tensor([7]), 0, { out: x });
      expect(copies()).toBe(0);
      expect(await flat(x)).toEqual([7, 5]);
    });
  });

  describe('with a shape that depends on the data', () => {
    it('gives nothing for an empty input, however large the output', () => {
      expect(call(ops.nonzero, zeros([0, 3]), { out: indices([4, 2]) }).shape).toEqual([0, 2]);
      expect(call(ops.nonzero, zeros([3, 0])).shape).toEqual([0, 2]);
      expect(call(ops.maskedSelect, zeros([0]), flags([true])).shape).toEqual([0]);
    });

    it('tells whether a tensor with no axes is zero', () => {
      expect(call(ops.nonzero, tensor(0)).shape).toEqual([0, 0]);
      expect(call(ops.nonzero, tensor(2)).shape).toEqual([1, 0]);
    });
  });

  // Ascend 950 refuses a long list, and so does its rule.
  test.each(checks === 'always' ? ['atlas-a2' as const] : (['atlas-a2', 'ascend-950'] as const))(
    'does every member of a long list on %s',
    (product) =>
      scoped(async () => {
        simulator.play({ product });
        const values = Array.from({ length: 101 }, (_, index) => index);
        const sums = call(
          ops.foreachAddScalar,
          values.map((value) => tensor([value])),
          tensor([1]),
        );
        expect(await Promise.all(sums.map((sum: any) => sum.item()))).toEqual(values.map((value) => value + 1));
      })(),
  );

  it('reads a long list before it overwrites a later part of it', async () => {
    const members = Array.from({ length: 60 }, (_, index) => tensor([index]));
    call(ops.foreachAddScalar, members, members[1], { out: [...members].reverse() });
    expect(await Promise.all(members.map((member) => member.item()))).toEqual(members.map((_, index) => 60 - index));
  });

  describe('of a range', () => {
    it('counts 64-bit bounds with all their digits', async () => {
      const start = 2n ** 53n;
      expect(await call(ops.arange, start, start + 3n, 1).toArray()).toEqual([start, start + 1n, start + 2n]);
      expect(call(ops.arange, 0, 2n ** 60n + 1n, 2n ** 59n).shape).toEqual([3]);
      expect(call(ops.arange, scalar(-start, 'int64'), scalar(-start - 1n, 'int64'), -1).shape).toEqual([1]);
    });

    it('names the right length when the output is too long', () => {
      expect(() => call(ops.arange, 0, 3, 1, { out: indices([5]) })).toThrow('has 5 elements, but the range has 3');
    });
  });
});
