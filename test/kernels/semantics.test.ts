// What PyTorch cannot judge: where CANN differs from it, dtypes that it lacks, and sizes too large to record.
import fc from 'fast-check';
import { ops, scope, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { afterEach, describe, expect, test } from 'vitest';
import { expectValues, packed, parse, scattered } from './recorded.js';

const of = (text: string) => packed(parse(text));
const gives = (want: string, compute: () => any) => () => scope(() => expectValues(compute(), parse(want)));
const counting = (shape: number[], modulus: number) => {
  const length = shape.reduce((product, size) => product * size);
  return Float32Array.from({ length }, (_, index) => ((index * 7) % modulus) - 3);
};

afterEach(() => simulator.reset());

describe('where CANN differs from PyTorch', () => {
  test(
    'an integer remainder by zero is the dividend',
    gives('int32 [2] 7 -7', () => ops.remainderTensorTensor(of('int32 [2] 7 -7'), of('int32 [] 0'))),
  );
  test(
    'the lower bound of a clamp wins',
    gives('float32 [2] 3 3', () => ops.clamp(of('float32 [2] 0 9'), 3, 1)),
  );
  test(
    'gather counts a negative index from the end',
    gives('int32 [2] 30 10', () => ops.gather(of('int32 [3] 10 20 30'), 0, of('int64 [2] -1 -3'))),
  );
  test(
    'a cast takes NaN to zero and saturates',
    gives('int32 [3] 0 2147483647 -2147483648', () => ops.cast(of('float32 [3] NaN 1e20 -Infinity'), 'int32')),
  );

  test('round never gives a negative zero', () =>
    scope(() => {
      expect([...ops.round(of('float32 [2] -0.5 -0')).dataSync()]).toEqual([0, 0]);
    }));

  test(
    'max pooling takes its padding as top, left, bottom, right',
    gives('float32 [1,2,2] 2 2 4 4', () =>
      ops.maxPool({ self: of('float32 [1,2,2] 1 2 3 4'), kernelShape: [2], strides: [], pads: [1, 0, 0, 1] }),
    ),
  );

  test(
    'convolution takes its padding as top, bottom, left, right',
    gives('float32 [1,1,2,3] 0 0 0 10 0 0', () =>
      ops.convolution({
        input: of('float32 [1,1,1,1] 5'),
        weight: of('float32 [1,1,1,1] 2'),
        bias: null,
        stride: [1, 1],
        padding: [1, 0, 0, 2],
        dilation: [1, 1],
        transposed: false,
        outputPadding: [0, 0],
        groups: 1,
      }),
    ),
  );

  test(
    'cubeMathType 2 rounds float32 operands to float16',
    gives('float32 [1,1] 2048', () => ops.mm(of('float32 [1,1] 2049'), of('float32 [1,1] 1'), 2)),
  );

  test.each([
    ['atlas-a2', 4],
    ['ascend-950', 0.5],
  ] as const)('on %s, batch norm saves %d for a variance of 4', (product, saved) => {
    simulator.play({ product });
    gives(
      `float32 [1] ${saved}`,
      () =>
        ops.batchNorm({
          input: of('float32 [2,1] 1 5'),
          weight: null,
          bias: null,
          runningMean: null,
          runningVar: null,
          training: true,
          momentum: 0.1,
          eps: 0,
        })[2],
    )();
  });

  test('integers may be divided into an integer output before ascend-950', () => {
    const divide = () => ops.div(of('int32 [2] 7 -7'), of('int32 [] 2'), { out: of('int32 [2] 0 0') });
    gives('int32 [2] 3 -3', divide)();
    simulator.play({ product: 'ascend-950' });
    expect(() => scope(divide)).toThrow('out is int32');
  });
});

describe('a scalar with a 16-bit tensor', () => {
  // float16 has no 131072, and bfloat16 no 257.
  test.each([
    ['atlas-a2', 'muls', 'float16 [] 0.25', 131072, 'Infinity'],
    ['ascend-950', 'muls', 'float16 [] 0.25', 131072, 32768],
    ['atlas-a2', 'divs', 'float16 [] 32768', 131072, 0],
    ['ascend-950', 'divs', 'float16 [] 32768', 131072, 0.25],
    ['atlas-a2', 'subs', 'bfloat16 [] 256', 257, 0],
    ['ascend-950', 'subs', 'bfloat16 [] 256', 257, -1],
    ['atlas-a2', 'muls', 'bfloat16 [] 3', 257, 772],
    ['atlas-a2', 'divs', 'bfloat16 [] 256', 256.9, 0.99609375],
  ] as const)('on %s, %s of %s and %d is %s', (product, op, input, other, result) => {
    simulator.play({ product });
    gives(input.replace(/\S+$/, String(result)), () => (ops[op] as any)(of(input), other))();
  });
});

describe('promotion', () => {
  test(
    'a tensor with no axes keeps its value, but not its dtype',
    gives('uint8 [2] 0 2', () => ops.maximum(of('uint8 [2] 0 2'), of('int8 [] -1'))),
  );
  test(
    'a loss takes the dtype of the operand with axes',
    gives('bfloat16 [] 5', () => ops.mseLoss(of('bfloat16 [2] 1 3'), of('float16 [] 0'))),
  );
  test(
    'cat skips a tensor of shape [0], but not its dtype',
    gives('float32 [1,2] 1 2', () => ops.cat([of('float32 [0]'), of('int8 [1,2] 1 2')])),
  );
  test(
    'any alpha but zero keeps a boolean',
    gives('bool [2] 1 1', () => ops.add(of('bool [2] 1 0'), of('bool [2] 1 1'), -1)),
  );
  test(
    'leScalar compares uint16 with a fraction',
    gives('bool [2] 1 0', () => ops.leScalar(of('uint16 [2] 0 1'), 0.5)),
  );
});

test('batchMatMul refuses to broadcast a batch of one to an empty batch, as the library does', () =>
  scope(() => {
    expect(() => ops.batchMatMul(of('float32 [0,1,1]'), of('float32 [1,1,1] 1'))).toThrow(
      'the library needs [1, 1, 1]',
    );
  }));

describe('integers', () => {
  const least = '-9223372036854775808';
  test(
    'the least int64 over -1 wraps',
    gives(`int64 [1] ${least}`, () => ops.floorDivide(of(`int64 [1] ${least}`), of('int64 [1] -1'))),
  );
  test(
    'and leaves no remainder',
    gives('int64 [1] 0', () => ops.fmodTensor(of(`int64 [1] ${least}`), of('int64 [1] -1'))),
  );
  test(
    'a scalar loses no digit',
    gives('int64 [1] 9007199254740995', () => ops.adds(of('int64 [1] 2'), 9007199254740993n)),
  );
  test(
    'uint64 is unsigned',
    gives('float64 [1] 18446744073709551615', () => ops.cast(of('uint64 [1] 18446744073709551615'), 'float64')),
  );
  test(
    'a result wraps before it is cast to a wider output',
    gives('int32 [1] -56', () => ops.mul(of('int8 [1] 100'), of('int8 [1] 2'), { out: of('int32 [1] 0') })),
  );
});

describe('rounding to 16 bits', () => {
  const FORMATS = [
    ['float16', 0x7c00],
    ['bfloat16', 0x7f80],
  ] as const;
  const valueOf = (dtype: string, bits: number) => {
    const [fractionBits, bias] = dtype === 'float16' ? [10, 15] : [7, 127];
    const exponent = bits >> fractionBits;
    const fraction = (bits % 2 ** fractionBits) / 2 ** fractionBits;
    return exponent === 0 ? fraction * 2 ** (1 - bias) : (1 + fraction) * 2 ** (exponent - bias);
  };

  test.each(FORMATS)('float64 goes to the nearest %s, and to the even one on a tie', async (dtype, infinity) => {
    const inputs = [];
    const wanted = [];
    for (let bits = 0; bits < infinity; bits++) {
      const middle = (valueOf(dtype, bits) + valueOf(dtype, bits + 1)) / 2;
      // Float32 cannot tell the last two from the tie, so going through it would round twice.
      inputs.push(-valueOf(dtype, bits), middle, middle * (1 - 2 ** -40), middle * (1 + 2 ** -40));
      wanted.push(0x8000 + bits, bits + (bits % 2), bits, bits + 1);
    }
    using wide = tensor(Float64Array.from(inputs));
    using narrow = ops.cast(wide, dtype);
    expect(Buffer.from(await narrow.bytes()).equals(Buffer.from(Uint16Array.from(wanted).buffer))).toBe(true);
  });

  test.each(FORMATS)('every finite %s widens exactly', (dtype, infinity) =>
    scope(() => {
      const values = Float64Array.from({ length: infinity }, (_, bits) => valueOf(dtype, bits));
      const back = ops.cast(ops.cast(tensor(values), dtype), 'float64').dataSync();
      expect(back.findIndex((value, index) => value !== values[index])).toBe(-1);
    }),
  );

  test(
    'int64 rounds once',
    gives(`bfloat16 [1] ${2 ** 60 + 2 ** 53}`, () =>
      ops.cast(of(`int64 [1] ${2n ** 60n + 2n ** 52n + 1n}`), 'bfloat16'),
    ),
  );
  test(
    'an operand is rounded to the promoted dtype first',
    gives('float16 [1] 2048', () => ops.add(of('int32 [1] 2049'), of('float16 [1] 0.5'))),
  );
});

describe('beyond one block', () => {
  test('an output may overlap an input at an offset', () =>
    scope(() => {
      const values = counting([3000], 11);
      const x = tensor(values);
      const sums = ops.adds(x.slice(0, 0, 2999), 1, 1, { out: x.slice(0, 1, 3000) });
      expect(sums.dataSync()).toEqual(values.slice(0, 2999).map((value) => value + 1));
    }));

  test('a column broadcasts along long rows of another dtype', () =>
    scope(() => {
      const values = counting([3, 1100], 11);
      const sums = ops.add(tensor(values, { shape: [3, 1100] }), of('int8 [3,1] 10 20 30'));
      expect(sums.dataSync()).toEqual(values.map((value, index) => value + 10 * (1 + Math.floor(index / 1100))));
    }));

  test('rows of any length broadcast, convert and copy, packed or strided', () => {
    const columns = fc.oneof(fc.integer({ min: 1, max: 30 }), fc.constantFrom(256, 257, 513));
    const shapes = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }), columns);
    const flags = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean());
    const dtypes = fc.constantFrom('float32', 'int16' as const);
    const property = fc.property(shapes, flags, flags, dtypes, ([planes, blocks, width], kept, strided, dtype) =>
      scope(() => {
        const shape = [planes, Math.ceil((blocks * 400) / width), width];
        const small = shape.map((size, axis) => (kept[axis] ? size : 1));
        const [a, b] = [[...counting(shape, 11)], [...counting(small, 13)]];
        const [first, second, third] = strided.map((isStrided) => (isStrided ? scattered : packed));
        const [x, y] = [first!({ dtype: 'float32', shape, values: a }), second!({ dtype, shape: small, values: b })];
        const out = third!({ dtype: 'float32', shape, values: a });
        const spread = a.map((_, index) => {
          const at = [Math.floor(index / width / shape[1]!), Math.floor(index / width), index];
          return b[small.reduce((offset, size, axis) => offset * size + (at[axis]! % size), 0)]!;
        });
        expect(ops.add(x, y, 1, { out }).dataSync().join()).toBe(a.map((value, i) => value + spread[i]!).join());
        expect(ops.inplaceCopy(out, y).dataSync().join()).toBe(spread.join());
      }),
    );
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('a matrix product of any size equals the sums that define it', () => {
    const size = (block: number) =>
      fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: block - 1, max: block + 18 }));
    const property = fc.property(size(96), size(256), size(512), (m, k, n) =>
      scope(() => {
        const [a, b] = [counting([m, k], 11), counting([n, k], 13)];
        const wanted = new Float32Array(m * n).map((_, index) => {
          let sum = 0;
          for (let p = 0; p < k; p++) sum += a[Math.floor(index / n) * k + p]! * b[(index % n) * k + p]!;
          return sum;
        });
        const product = ops.mm(tensor(a, { shape: [m, k] }), tensor(b, { shape: [n, k] }).permute([1, 0])).dataSync();
        expect(product.findIndex((value, index) => value !== wanted[index])).toBe(-1);
      }),
    );
    fc.assert(property, { seed: 1, numRuns: 8, examples: [[97, 257, 513]] });
  });

  test.each([false, true])('a long convolution (transposed: %s) equals the sums that define it', (transposed) =>
    scope(() => {
      const values = counting([1300], 11);
      const at = (index: number) => values[index] ?? 0;
      const output = ops.convolution({
        input: tensor(values, { shape: [1, 1, 1300] }),
        weight: of('float32 [1,1,2] 1 10'),
        bias: null,
        stride: [1],
        padding: [0],
        dilation: [1],
        transposed,
        outputPadding: [0],
        groups: 1,
      });
      const wanted = Float32Array.from(
        { length: transposed ? 1301 : 1299 },
        (_, i) => at(i) + 10 * at(transposed ? i - 1 : i + 1),
      );
      expect(output.dataSync()).toEqual(wanted);
    }),
  );
});
