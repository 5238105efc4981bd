// What the keys of a definition mean, seen through the verdicts on calls.
import { expect, test } from 'vitest';
import { explainCall } from '../../generator/explain/explain-call.js';
import { parseRecordedCall } from '../../generator/explain/recorded-call.js';
import { loadModel } from '../../generator/model/load.js';
import { scratch } from '../support/scratch.js';

const t = (shape: number[], dtype = 'float32') => ({ tensor: { shape, dtype } });
const NULL = { null: true };

function judgeWith(...definitions: string[]) {
  const { ops } = loadModel(scratch(Object.fromEntries(definitions.map((text, index) => [`${index}.yaml`, text]))));
  return (args: object[], rest: { op?: string; product?: string; release?: string } = {}) => {
    const op = ops.find(({ symbol }) => symbol === (rest.op ?? 'aclnnFoo'))!;
    return explainCall(op, parseRecordedCall(JSON.stringify({ ...rest, op: op.symbol, args })));
  };
}

const FOO = `op: aclnnFoo
releases: [8.5.0, 9.1.0]
products: servers
params:
  x: { type: tensor, dtypes: [floats, int32] }
  bias: { type: tensor, optional: true }
  dims: ints
  out: { type: tensor, direction: out, dtypes: floats, shape: 'broadcast(x.shape, [2])', defaultDtype: toFloat(x.dtype) }
`;

test('a shared check names the item at fault', () => {
  const judge = judgeWith(`${FOO}rules: [{ use: 'axes(dims, x)' }]`);
  expect(judge([t([4, 2]), NULL, { ints: [0, 5] }, {}])).toEqual({
    status: 161002,
    param: 'dims',
    message: 'aclnnFoo: dims[1] is 5, but x has 2 axes (allowed: -2 to 1)',
  });
});

test('a rule on an optional input is skipped without it, and shows values that its message lacks', () => {
  const judge = judgeWith(`${FOO}rules: [{ require: bias.rank === 1, message: bias must be flat, status: 561103 }]`);
  expect(judge([t([], 'int32'), NULL, { ints: [] }, {}])).toEqual({
    status: 0,
    outputs: [{ index: 3, shape: [2], dtype: 'float32' }],
  });
  expect(judge([t([2]), t([1, 2]), { ints: [] }, {}])).toMatchObject({
    status: 561103,
    message: 'aclnnFoo: bias must be flat (bias is float32[1, 2])',
  });
});

test('a failed inference refuses the call, with or without an output', () => {
  const judge = judgeWith(FOO);
  for (const out of [{}, t([3])])
    expect(judge([t([3]), NULL, { ints: [] }, out]).message).toContain('[3] and [2] cannot be broadcast');
});

test("accept ends the checking, after the outputs' own checks unless they are placed later", () => {
  const args = [t([0, 2]), NULL, { ints: [9] }, t([7])];
  const rules = `${FOO}rules:\n  - accept: x.empty\n  - use: axes(dims, x)\n`;
  expect(judgeWith(rules)(args).param).toBe('out');
  expect(judgeWith(`${rules}  - use: out.shape`)(args).status).toBe(0);
  const onlyWhen = (condition: string) =>
    judgeWith(`${FOO}rules: [{ use: out.shape, when: ${condition} }]`)(args).status;
  expect([onlyWhen('out.rank > 1'), onlyWhen('out.rank > 0')]).toEqual([0, 161002]);
});

test('facts follow the product and the newest known release not after the installed one', () => {
  const judge = judgeWith(`${FOO}changes: { 8.5.0: { params: { x: { dtypes: [-int32] } } } }`);
  const statusOf = (dtype: string, rest: object) => judge([t([2], dtype), NULL, { ints: [] }, {}], rest).status;
  expect(['8.1.RC1', '9.0.0', '9.1.0', '10.0.0'].map((release) => statusOf('int32', { release }))).toEqual([
    161002, 161002, 0, 0,
  ]);
  expect(['atlas-inference', 'atlas-a3', undefined].map((product) => statusOf('bfloat16', { product }))).toEqual([
    161002, 0, 0,
  ]);
  expect(statusOf('float32', { product: 'atlas-200i-a2' })).toBe(161002);
});

test("an in-place op's parameter takes on the conditions of the output", () => {
  const judge = judgeWith(
    FOO,
    'op: aclnnBar\ninplaceOf: aclnnFoo\nparams: { xRef: { type: tensor, direction: inout }, bias: tensor, dims: ints }',
  );
  const verdictOn = (x: object) => judge([x, NULL, { ints: [] }], { op: 'aclnnBar' });
  expect(verdictOn(t([3, 2])).status).toBe(0);
  expect(verdictOn(t([3, 1])).message).toBe('aclnnBar: xRef has shape [3, 1], but must have [3, 2]');
  expect(verdictOn(t([3, 2], 'int32')).message).toContain('xRef is int32');
});

test("a family's rules follow rename, without and overriding lets", () => {
  const family = `family: bounded
let: { most: 9 }
params: { self: tensor }
rules: [{ use: 'atMost(self.rank, most)' }, { id: full, use: notEmpty(self) }]`;
  const judge = judgeWith(
    family,
    'op: aclnnFoo\nextends: bounded\nrename: { self: var }\nwithout: [full]\nlet: { most: 1 }\nparams: { var: tensor }',
  );
  expect(judge([t([0])]).status).toBe(0);
  expect(judge([t([1, 1])]).message).toBe('aclnnFoo: var.rank is 2, but must be at most 1');
});

test('text in a message stays text', () => {
  const text = '`$` \\ \' " */ \u2028 \n $';
  const judge = judgeWith(
    `${FOO}rules: [{ require: x.rank > 1, message: ${JSON.stringify(`${text}{{process.exit()}} {x.rank}`)} }]`,
  );
  expect(judge([t([2]), NULL, { ints: [] }, {}]).message).toBe(`aclnnFoo: ${text}{process.exit()} 1`);
});

test.each([
  ['2 - (3 - 4)', 3],
  ['(-2) ** 2', 4],
  ['(2 ** 3) ** 2 / (4 * 2)', 8],
  ['(x.rank > 0 ? x.shape : [5])[-1] + 1', 3],
  ['!(x.rank === 1) ? 1 : 2', 2],
  ['[[1], [2]].indexOf(x.shape)', 1],
  ['sum(range(3).map((i) => sum(range(3).map((j) => i * j))))', 9],
])('%s is %i', (expression, size) => {
  const judge = judgeWith(FOO.replace("'broadcast(x.shape, [2])'", JSON.stringify(`[${expression}]`)));
  expect(judge([t([2]), NULL, { ints: [] }, {}]).outputs).toMatchObject([{ shape: [size] }]);
});
