import { inspect } from 'node:util';
import fc from 'fast-check';
import { device, empty, ones, ops, scope, tensor, zeros } from 'node-cann';
import { describe, expect, test } from 'vitest';
import { expectCleanAfterEach, scoped } from './support.js';

expectCleanAfterEach();

const count = (length: number) => Array.from({ length }, (_, index) => index);
const bitsOf = async (t) => new Uint16Array((await t.bytes()).buffer);

describe('data goes in and comes back', () => {
  test.each([
    [3, 'float32', [], 3],
    [[[1, 2]], 'float32', [1, 2], [[1, 2]]],
    [[true, false], 'bool', [2], [true, false]],
    [[2n ** 63n - 1n], 'int64', [1], [2n ** 63n - 1n]],
    [[{ re: 1, im: -2 }], 'complex64', [1], [{ re: 1, im: -2 }]],
    [[], 'float32', [0], []],
    [[[], []], 'float32', [2, 0], [[], []]],
    [[Float32Array.of(1), Float32Array.of(2)], 'float32', [2, 1], [[1], [2]]],
    [Int16Array.of(1, 2, 3, 4).subarray(1, 3), 'int16', [2], [2, 3]],
    [Buffer.from([7, 8]), 'uint8', [2], [7, 8]],
    [BigUint64Array.of(2n ** 64n - 1n), 'uint64', [1], [2n ** 64n - 1n]],
  ])('%o', (data, dtype, shape, back) =>
    scope(async () => {
      const t = tensor(data);
      expect([t.dtype, t.shape, await t.toArray()]).toEqual([dtype, shape, back]);
    }),
  );

  test(
    'zeros, ones, a flat array with a shape, and conversion',
    scoped(async () => {
      expect(zeros([2], { dtype: 'int64' }).dataSync()).toEqual(BigInt64Array.of(0n, 0n));
      expect(await ones([3], { dtype: 'bfloat16' }).data()).toEqual(Float32Array.of(1, 1, 1));
      expect(await ones([0, 2]).toArray()).toEqual([]);
      expect(await tensor(Uint8Array.of(1, 255), { dtype: 'float32', shape: [2, 1] }).toArray()).toEqual([[1], [255]]);
      expect(await tensor([5], { dtype: 'int8', device: 1 }).item()).toBe(5);
      expect(empty([1], { device: 1 }).device).toBe(device(1));
    }),
  );

  test(
    'a large array, whose source changes at once',
    scoped(async () => {
      const source = new Int32Array(2 ** 21 + 3).fill(7);
      source[source.length - 1] = 9;
      const t = tensor(source);
      const expected = Buffer.from(source.slice().buffer);
      source.fill(0);
      expect(expected.equals(await t.bytes())).toBe(true);
    }),
  );

  test(
    'FRACTAL_NZ storage is padded to whole tiles',
    scoped(async () => {
      const t = zeros([17, 3], { dtype: 'float16', format: 'FRACTAL_NZ' });
      expect((await t.bytes()).length).toBe(2 * 16 * 16 * 2);
      expect(() => t.dataSync()).toThrow('padded tiles');
      expect(() => t.slice(0, 1)).toThrow('has no views');
    }),
  );
});

describe('16-bit floats', () => {
  const everyPattern = Uint16Array.from(count(65536));

  test.each(['float16', 'bfloat16'] as const)('every %s survives as raw bits and as numbers', (dtype) =>
    scope(async () => {
      const raw = tensor(everyPattern, { dtype });
      expect((await bitsOf(raw)).every((bits, index) => bits === index)).toBe(true);
      const numbers = await raw.data();
      const back = await bitsOf(tensor(numbers, { dtype }));
      expect(count(65536).filter((index) => back[index] !== index && !Number.isNaN(numbers[index]))).toEqual([]);
    }),
  );

  test(
    'numbers round once, to the nearest even',
    scoped(async () => {
      const values = [
        1,
        -2,
        65504,
        65519.99,
        65520,
        2 ** -24,
        2 ** -25,
        1 + 2 ** -11,
        1 + 2 ** -11 + 2 ** -40,
        -0,
        NaN,
      ];
      const bits = [0x3c00, 0xc000, 0x7bff, 0x7bff, 0x7c00, 1, 0, 0x3c00, 0x3c01, 0x8000, 0x7e00];
      expect([...(await bitsOf(tensor(values, { dtype: 'float16' })))]).toEqual(bits);
      expect([...(await bitsOf(tensor([1 + 3 * 2 ** -8, 1e39], { dtype: 'bfloat16' })))]).toEqual([0x3f82, 0x7f80]);
      expect(await tensor(Uint16Array.of(0x3555, 1).buffer, { dtype: 'float16' }).toArray()).toEqual([
        0.333251953125,
        2 ** -24,
      ]);
    }),
  );

  test.skipIf(!('Float16Array' in globalThis))(
    'a Float16Array is taken bit for bit',
    scoped(async () => {
      const t = tensor(new globalThis.Float16Array(everyPattern.buffer, 2 * 0x7c00, 3));
      expect([t.dtype, ...(await bitsOf(t))]).toEqual(['float16', 0x7c00, 0x7c01, 0x7c02]);
    }),
  );
});

describe('views', () => {
  test.each(['int8', 'float16', 'float32', 'float64'] as const)('of %s are read in row-major order', (dtype) =>
    scope(async () => {
      const t = tensor(count(12), { dtype, shape: [3, 4] });
      expect([...(await t.permute([1, 0]).slice(0, 1, undefined, 2).data())]).toEqual([1, 5, 9, 3, 7, 11]);
      expect([...t.slice(0, -1).slice(1, 1, 3).expand([2, -1]).dataSync()]).toEqual([9, 10, 9, 10]);
      expect(await t.slice(1, 4).toArray()).toEqual([[], [], []]);
      expect(t.reshape([-1, 2]).shape).toEqual([6, 2]);
    }),
  );

  test(
    'of a packed dtype',
    scoped(async () => {
      const t = tensor(Uint8Array.of(0x21, 0x43), { dtype: 'int4', shape: [2, 2] });
      expect([...(await t.permute([1, 0]).bytes())]).toEqual([0x31, 0x42]);
      expect([...(await t.reshape([4]).slice(0, 1, 3).bytes())]).toEqual([0x32]);
    }),
  );

  test(
    'share memory, and outlive their source',
    scoped(async () => {
      const t = zeros([2, 2]);
      const [column, whole] = [t.slice(1, 1), t.reshape([4])];
      t.dispose();
      ops.add(column, ones([2, 1]), 3, { out: column });
      expect(await whole.toArray()).toEqual([0, 3, 0, 3]);
    }),
  );

  test('a reshape keeps the order of the elements, or refuses', () => {
    const shapes = fc.constantFrom([12], [2, 6], [6, 2], [3, 4], [4, 3], [2, 3, 2], [2, 2, 3], [3, 1, 2, 2]);
    const outcomes = new Set();
    const property = fc.property(fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), shapes, (axes, shape) =>
      scope(() => {
        const view = tensor(count(24), { shape: [2, 3, 4] })
          .slice(2, 0, 4, 2)
          .permute(axes);
        let reshaped;
        try {
          reshaped = view.reshape(shape);
        } catch (thrown) {
          return void outcomes.add(thrown.message.slice(0, 16));
        }
        outcomes.add('view');
        expect(reshaped.dataSync()).toEqual(view.dataSync());
      }),
    );
    fc.assert(property, { seed: 1 });
    expect(outcomes).toEqual(new Set(['view', 'reshape: no view']));
  });
});

describe('bad input', () => {
  const cyclic: any[] = [];
  cyclic.push(cyclic);
  const disposed = () => {
    const t = zeros([1]);
    t.dispose();
    return t;
  };

  test.each([
    ['data[1] has length 1, but the shape is [2, 2]', () => tensor([[1, 2], [3]])],
    ['data[1] has length 1, but the shape is [2]', () => tensor([1, [2]])],
    ['nest too deeply', () => tensor(cyclic)],
    ["data[0][1] is '2'", () => tensor([[1, '2']] as any)],
    ['data[0] is 128, which does not fit int8', () => tensor([128], { dtype: 'int8' })],
    ['data[0] is 1.5, which does not fit int32', () => tensor([1.5], { dtype: 'int32' })],
    ['does not fit int64', () => tensor([2n ** 63n])],
    ['the data has 3 elements, but [2, 2] needs 4', () => tensor([1, 2, 3], { shape: [2, 2] })],
    ['shape[0] is -1', () => empty([-1])],
    ['shape[1] is 1.5', () => zeros([1, 1.5])],
    ['too large', () => empty([2 ** 32, 2 ** 32])],
    ['too large', () => zeros([1]).expand([2 ** 40, 2 ** 40])],
    ["'float' is not a dtype", () => zeros([1], { dtype: 'float' as any })],
    ['unknown key "dtpye"', () => zeros([1], { dtpye: 'int8' } as any)],
    ['there is no device 9', () => zeros([1], { device: 9 })],
    ['end is 5 (allowed: -4 to 4)', () => zeros([4]).slice(0, 0, 5)],
    ['step is 0', () => zeros([4]).slice(0, 0, 4, 0)],
    ['do not make [5]', () => zeros([4]).reshape([5])],
    ['each of the 2 axes once', () => zeros([2, 2]).permute([0, 0])],
    ['does not broadcast', () => zeros([2]).expand([3])],
    ['has 2 elements, not 1', () => zeros([2]).item()],
    ['data: the tensor has been disposed', () => disposed().data()],
    ['reshape: the tensor has been disposed', () => disposed().reshape([1])],
    ['aclnnRoll: x has been disposed', () => ops.roll(disposed(), [1])],
    ['other is on device 1, but the op runs on device 0', () => ops.add(zeros([1]), zeros([1], { device: 1 }), 1)],
  ])('%s', (message, action) => expect(scope(async () => action())).rejects.toThrow(message));
});

test(
  'a tensor prints its values, and a large one its edges',
  scoped(() => {
    expect(
      inspect(
        tensor([
          [1, 0.1],
          [-30, NaN],
        ]),
      ),
    ).toBe('Tensor float32[2, 2]\n[[  1, 0.1],\n [-30, NaN]]');
    expect(inspect(tensor(count(1000), { dtype: 'int64' }))).toBe(
      'Tensor int64[1000] [  0,   1,   2, ..., 997, 998, 999]',
    );
    const flag = tensor(true);
    expect(inspect({ flag })).toBe('{ flag: Tensor bool[] true }');
    flag.dispose();
    expect(inspect(flag)).toBe('Tensor bool[] (disposed)');
  }),
);
