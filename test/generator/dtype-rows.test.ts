// Rows of dtypes, seen through the verdicts on calls.
import { expect, test } from 'vitest';
import { OpCases } from '../../generator/cases/op-cases.js';
import { compareModels } from '../../generator/diff/compare.js';
import { referenceEntry } from '../../generator/emit/reference-entry.js';
import { modelOf, opOf, problemsOf, verdictOn } from './support.js';

const MATMUL = `op: aclnnFoo
products: from-a2
params:
  x: tensor
  weight: tensors
  bias: { type: tensor, optional: true }
  offset: { type: tensor, optional: true }
  out: { type: tensor, direction: out, shape: x.shape }
  scaleOut: { type: tensor, direction: out, optional: true, shape: '[1]' }
rules:
  - dtypesOf: [x, weight, bias, offset, out, scaleOut]
    rows:
      all:
        - [floats, x.dtype, [float32, null], any, x.dtype, null]
        - [int8, int8, int32, float32, [float16, int8], null]
        - [int8, int4, null, float32, int8, float32]
      ascend-950:
        - [float8s, float8s, null, float32, bfloat16, null]
`;

function call(dtypes: Record<string, string>, product?: string, text = MATMUL) {
  const args = Object.entries(dtypes).map(([name, dtype]) => [
    name,
    name === 'weight' ? [`${dtype}[1]`] : `${dtype}[1]`,
  ]);
  return verdictOn(opOf(text), Object.fromEntries(args), product);
}

test.each([
  [{ x: 'bfloat16', weight: 'bfloat16' }, ['bfloat16']],
  [{ x: 'float16', weight: 'float16', bias: 'float32', offset: 'bool' }, ['float16']],
  [{ x: 'int8', weight: 'int8', bias: 'int32' }, ['float16']],
  [{ x: 'int8', weight: 'int4', offset: 'float32' }, ['int8', 'float32']],
])('%j gives %j', (dtypes, expected) => {
  expect(call(dtypes).outputs).toEqual(expected.map((dtype) => expect.objectContaining({ dtype })));
});

test('a refusal shows the nearest rows', () => {
  expect(verdictOn(opOf(MATMUL), { x: 'int8[1]', weight: ['int8[1]'], out: 'int8[1]', scaleOut: null })).toMatchObject({
    status: 161002,
    param: 'x',
    message:
      '(x, weight, bias, offset, out, scaleOut) cannot be (int8, int8, null, null, int8, null) together; ' +
      'nearest allowed: (int8, int8, int32, null, int8, null), with another bias',
  });
  expect(call({ x: 'float16', weight: 'float32' }).status).toBe(161002);
  expect(call({ x: 'int8', weight: 'int8', bias: 'int32', out: 'int8' }).status).toBe(0);
});

test('rows add up by product, and give the parameters their dtypes', () => {
  const fp8 = { x: 'hifloat8', weight: 'float8_e5m2' };
  expect(call(fp8, 'ascend-950').outputs).toMatchObject([{ dtype: 'bfloat16' }]);
  expect(call({ x: 'float16', weight: 'float16' }, 'ascend-950').status).toBe(0);
  expect(call(fp8).message).toContain('x is hifloat8, which atlas-a2 does not support');
  expect(
    opOf(MATMUL)
      .params.map(({ dtypes }) => dtypes?.['atlas-a2'])
      .slice(2, 4),
  ).toEqual([['float32', 'int32'], undefined]);
});

test('a status or a condition is kept for every refusal', () => {
  const text = `${MATMUL}    status: 561002\n    when: x.dtype !== bool`;
  expect(call({ x: 'int64', weight: 'int64' }, undefined, text).status).toBe(561002);
  expect(call({ x: 'bool', weight: 'int64' }, undefined, text).status).toBe(0);
});

test('rows pass through renames and in-place twins, and a let can stand for a missing column', () => {
  const family = `family: pair
params: { self: tensor, other: tensor, out: { type: tensor, direction: out, shape: self.shape } }
rules: [{ dtypesOf: [self, other, bias, out], rows: [[int8, int8, null, int32], [int32, int8, null, int32], [bool, bool, bool, bool]] }]`;
  const plain = `op: aclnnFoo\nextends: pair\nrename: { self: x }\nlet: { bias: 'null' }\nparams: { x: tensor, other: tensor, out: tensor }`;
  const twin = `op: aclnnInplaceFoo\ninplaceOf: aclnnFoo\nparams: { xRef: { type: tensor, direction: inout }, other: tensor }`;
  expect(verdictOn(opOf(family, plain), { x: 'int8[1]', other: 'int8[1]' }).outputs).toMatchObject([
    { dtype: 'int32' },
  ]);
  expect(verdictOn(opOf(family, plain), { x: 'bool[1]', other: 'bool[1]' }).status).toBe(161002);
  expect(verdictOn(opOf(family, plain, twin), { xRef: 'int32[1]', other: 'int8[1]' }).status).toBe(0);
  expect(verdictOn(opOf(family, plain, twin), { xRef: 'int8[1]', other: 'int8[1]' }).status).toBe(161002);
});

test.each([MATMUL, `${MATMUL}    status: 561002`, MATMUL.replace(/ +- \[floats.*\n/, '')])(
  'the search needs no hints (%#)',
  (text) => {
    const op = opOf(text);
    const cases = new OpCases(op);
    expect(cases.valid.call).toBeDefined();
    expect(op.checks.filter((_, number) => !cases.breaking(number).call).map(({ id }) => id)).toEqual([]);
  },
);

test('the reference shows every row, and diff the one that changed', () => {
  const conditions = referenceEntry(opOf(MATMUL)).conditions.map(({ test }) => test);
  expect(conditions[0]).toContain('(int8, int8, int32, float32, float16 or int8, null)');
  const { changes } = compareModels(
    modelOf(MATMUL),
    modelOf(MATMUL.replace('float32, bfloat16', 'float32, float16')),
    'a',
    'b',
  );
  expect(changes.map(({ text }) => /^(\w+) the rule .*?(b?float16), null\) is a row/.exec(text)?.slice(1))).toEqual([
    ['lost', 'bfloat16'],
    ['gained', 'float16'],
  ]);
});

test.each([
  ['[x, y], rows: [[int8]]', 'has 1 cells, but needs one for each of x, y'],
  ['[x, z], rows: [[int8, int8]]', 'unknown parameter z'],
  ['[x, k], rows: [[int8, int8]]', 'dtypesOf takes'],
  ['[x, y], rows: [[int8, x]]', 'write x.dtype'],
  ['[x, y], rows: [[any, x.dtype]]', 'must name a column whose cell lists dtypes'],
  ['[x, y], rows: [[int8, flaot16]]', 'did you mean float16?'],
  ['[x, y]', 'a rule needs both'],
])('dtypesOf: %s gets one message', (rule, message) => {
  const text = `op: aclnnFoo\nparams: { x: { type: tensor, direction: inout }, y: tensor, k: int64 }\nrules:\n  - { dtypesOf: ${rule} }`;
  expect(problemsOf(text)).toEqual([expect.stringMatching(/^0:4:/)]);
  expect(problemsOf(text)[0]).toContain(message);
});
