// Shims built into a library of their own, as those of custom ops are, calling ops that echo their arguments.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scalar } from 'node-cann';
import { bind } from 'node-cann/bindings';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { emitShims } from '../../generator/emit/shims.js';
import { cannErrorOf, compileLibrary, compileProbe, expectCleanAfterEach, temporaryFolder } from './support.js';

expectCleanAfterEach();

const param = (name, kind, cType, rest = {}) => ({ name, cName: name, kind, cType, ...rest });
const [a, b] = [param('a', 'int64', 'int64_t'), param('b', 'int64', 'int64_t', { default: 2 })];
const definitions = {
  aclnnPlain: {
    params: [
      param('small', 'int8', 'int8_t', { default: 0 }),
      param('medium', 'int32', 'int32_t', { default: 0 }),
      param('large', 'uint64', 'uint64_t', { default: 0 }),
      param('mode', 'int64', 'const int64_t', { default: 2 ** 63, values: { mean: 1 } }),
      param('flag', 'bool', 'bool', { default: false }),
      param('single', 'float', 'float', { default: 0 }),
      param('real', 'double', 'double', { default: 0 }),
      param('text', 'string', 'char*', { optional: true }),
      param('dtype', 'dtype', 'aclDataType', { default: 'float32' }),
    ],
  },
  aclnnBoxed: { params: [param('value', 'scalar', 'const aclScalar*'), param('ints', 'ints', 'const aclIntArray*')] },
  aclnnChanged: {
    params: [a, b],
    releases: ['8.1.RC1', '8.5.0', '9.0.0', '9.1.0'],
    changes: {
      '8.1.RC1': { params: [a, param('needed', 'int64', 'int64_t')] },
      '8.5.0': { params: [param('old', 'int64', 'int64_t', { default: 7 }), a] },
      '9.0.0': { params: [{ ...a, cName: 'renamed' }, b] },
    },
  },
};

const folder = temporaryFolder();
mkdirSync(join(folder, 'shims'));
const model = Object.entries(definitions).map(([symbol, op]) => ({
  symbol,
  category: 'my-ops',
  releases: [],
  changes: {},
  ...op,
}));
const files = emitShims({ ops: model, helpers: [] } as any);
for (const { path, text } of files) writeFileSync(join(folder, path), text);
const shims = compileLibrary(
  join(folder, 'shims.so'),
  '-Wall',
  '-Wextra',
  '-Werror',
  ...files.map(({ path }) => join(folder, path)),
);
compileProbe(folder);
process.env.ASCEND_CUSTOM_OPP_PATH = folder;

const [plain, boxed, changed] = model.map(({ symbol, params }) => bind<any>(symbol, () => ({ params }), shims));
const received = (action) => /<(.*)>/.exec(cannErrorOf(action).detail!)![1];

test('plain values arrive whole', () => {
  const values = {
    small: -128,
    medium: -(2 ** 31),
    large: 2n ** 64n - 1n,
    mode: 'mean',
    flag: true,
    single: 0.5,
    real: -1e300,
  };
  expect(received(() => plain({ ...values, text: '昇腾 BSH', dtype: 'bfloat16' }))).toBe(
    '-128 -2147483648 18446744073709551615 1 1 0.5 -1e+300 昇腾 BSH 27',
  );
  expect(received(() => plain({}))).toBe('0 0 0 9223372036854775807 0 0 0 null 0');
});

test.each([
  [{ small: 128 }, 'small is 128, which does not fit int8'],
  [{ medium: 2 ** 31 }, 'does not fit int32'],
  [{ large: -1 }, 'does not fit uint64'],
  [{ mode: 2n ** 63n }, 'does not fit int64'],
  [{ mode: 1.5 }, 'does not fit int64'],
  [{ mode: 'toString' }, "must be an integer or one of 'mean'"],
  [{ flag: 1 }, 'must be a boolean'],
  [{ text: 'a\0b' }, 'no zero character'],
  [{ dtype: 'float' }, 'must be a dtype'],
])('%o is refused', (values, message) => expect(() => plain(values)).toThrow(message));

test.each([
  [-2, [-(2 ** 40) - 1], '9 fffffffffffffffe -1099511627777'],
  [0.5, [2n ** 63n - 1n], '11 3fe0000000000000 9223372036854775807'],
  [2 ** 63, [], '11 43e0000000000000 0'],
  [2n ** 64n - 1n, Int32Array.of(1, -2), '10 ffffffffffffffff -2'],
  [true, [0], '12 1 0'],
  [scalar(1, 'float16'), [0], '1 3c00 0'],
])('the scalar %o and the list %o lose no digit', (value, ints, expected) => {
  expect(received(() => boxed(value, ints))).toBe(expected);
});

test('the installed release picks the prototype', () => {
  expect(files[1].text.match(/using aclnnChanged\w*_Launch/g)).toHaveLength(3);
  expect(received(() => changed(1, 3))).toBe('1 3');
  simulator.play({ release: '8.5.1' });
  expect(received(() => changed(1))).toBe('7 1');
  expect(() => changed(1, 3)).toThrow('CANN 8.5.1 has no parameter b');
  simulator.play({ release: '8.1.RC1' });
  expect(() => changed(1)).toThrow('in CANN 8.1.RC1 this op needs needed');
});

test('shims of another ABI version are refused', () => {
  const source = join(folder, 'future.cc');
  writeFileSync(source, 'extern "C" const int* nodeCannShimLibrary() { static const int abi[4] = {99}; return abi; }');
  const future = bind<any>('aclnnPlain', () => ({ params: [] }), compileLibrary(join(folder, 'future.so'), source));
  expect(cannErrorOf(future)).toMatchObject({
    code: 'ERR_BINDINGS_MISMATCH',
    message: expect.stringContaining('version 99'),
  });
});
