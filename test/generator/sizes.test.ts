// Named sizes, seen through the verdicts on calls.
import { describe, expect, test } from 'vitest';
import { OpCases } from '../../generator/cases/op-cases.js';
import { compareModels } from '../../generator/diff/compare.js';
import { referenceEntry } from '../../generator/emit/reference-entry.js';
import { specSource } from '../../generator/source/spec-source.js';
import { modelOf, opOf, problemsOf, verdictOn } from './support.js';

const ATTENTION = `op: aclnnAttend
let: { N: numHeads }
params:
  query:
    type: tensor
    sizes:
      by: layout
      BSH: [B, Sq, N * D]
      BNSD, BNSD_BSND: [B, N, Sq, D]
      TND: [T, N, D]
  key:
    type: tensor
    sizes:
      blockTable !== null: [Blocks, _, Nkv * D]
      else: { by: layout, BSH: [B, Skv, Nkv * D], TND: [Tkv, Nkv, D], else: [B, Nkv, Skv, D] }
  mask: { type: tensor, optional: true, sizes: [[Sq, Skv], [B | 1, 1, Sq, Skv]] }
  blockTable: { type: tensor, optional: true, sizes: [B, _] }
  numHeads: int64
  layout: { type: string, optional: true, default: BSH }
  out:
    type: tensor
    direction: out
    dtype: query.dtype
    sizes: { by: layout, BSH: [B, Sq, N * D], BNSD: [B, N, Sq, D], BNSD_BSND: [B, Sq, N, D], TND: [T, N, D] }
rules:
  - use: atMost(D, 512)
  - use: atMost(B, 64)
  - { require: N % Nkv === 0, message: the heads of key must divide those of query }
`;

const NORM = `op: aclnnNorm
params:
  x: { type: tensor, sizes: [...Outer, ...Norm] }
  gamma: { type: tensor, sizes: [...Norm] }
  rstd: { type: tensor, direction: out, dtypes: float32, sizes: [...Outer, ...repeat(1, Norm.length)] }
`;

const GROUPED = `op: aclnnGrouped
params:
  x: { type: tensors, sizes: ['M[i]', 'K[i]'] }
  weight: { type: tensors, sizes: '[K[i], N]' }
  y: { type: tensors, direction: out, dtypes: float32, sizes: '[M[i], N]' }
`;

const EXPERTS = `op: aclnnExperts
params:
  x: { type: tensor, sizes: [[T, K], [B, S, K]] }
  bias: { type: tensor, optional: true, sizes: [E, N] }
  weight: { type: tensor, sizes: [[E, K, N], [E, N, K]] }
  scale: { type: tensor, optional: true, sizes: [G + 1, ceilDiv(K, 32)] }
  mode: { type: int64, default: whole, values: { whole: 0, half: 1 } }
  y: { type: tensor, direction: out, dtypes: float32, sizes: { by: mode, whole: [[T, N], [B, S, N]], half: [E, N / 2] } }
  groups: { type: tensor, direction: out, optional: true, when: scale !== null, dtypes: int32, sizes: [G] }
`;

const shapesOf = ({ outputs }: ReturnType<typeof verdictOn>) =>
  outputs?.map((output) => 'shape' in output && output.shape);

describe('an attention op', () => {
  const attend = (args: object) =>
    verdictOn(opOf(ATTENTION), { query: '[4, 8, 64]', key: '[4, 9, 32]', numHeads: 4, ...args });

  test.each([
    [{}, [4, 8, 64]],
    [{ layout: null }, [4, 8, 64]],
    [{ layout: 'BNSD_BSND', query: '[2, 4, 8, 16]', key: '[2, 2, 9, 16]', mask: '[1, 1, 8, 9]' }, [2, 8, 4, 16]],
    [{ layout: 'TND', query: '[100, 4, 16]', key: '[7, 1, 16]', mask: '[3, 5]' }, [100, 4, 16]],
    [{ key: '[30, 128, 16]', blockTable: '[4, 3]', mask: '[8, 77]' }, [4, 8, 64]],
  ])('accepts %j', (args, shape) => {
    expect(shapesOf(attend(args))).toEqual([shape]);
  });

  test.each([
    [
      { key: '[2, 8, 64]' },
      'key',
      'key has shape [2, 8, 64], but its B (axis 0) must be 4, as in query (layout is BSH)',
    ],
    [{ key: '[4, 9, 2, 16]' }, 'key', 'must have 3 axes: [B, Skv, Nkv * D] (layout is BSH)'],
    [{ key: '[4, 9, 40]' }, 'key', 'its Nkv * D (axis 2) gives no whole Nkv, with D = 16 as in query'],
    [{ numHeads: 5 }, 'query', 'its N * D (axis 2) gives no whole D, with N = 5 as in numHeads'],
    [{ layout: 'TND', query: '[9, 2, 16]' }, 'query', 'its N (axis 1) must be 4, as in numHeads (layout is TND)'],
    [
      { mask: '[2, 1, 8, 9]' },
      'mask',
      'or [B | 1, 1, Sq, Skv], with Sq = 8 as in query, Skv = 9 as in key, B = 4 as in',
    ],
    [{ blockTable: '[4, 3]', key: '[1, 1, 24]' }, 'key', '(blockTable !== null)'],
    [{ layout: 'SBH' }, 'layout', 'layout is SBH, but must be one of BSH, null, BNSD, BNSD_BSND, TND'],
    [{ out: '[4, 8, 60]' }, 'out', 'its N * D (axis 2) must be 64, with D = 16 as in query, N = 4 as in numHeads'],
    [{ query: '[1, 1, 4096]', key: '[1, 1, 1024]' }, 'query', "query's D is 1024, but must be at most 512"],
    [{ key: '[4, 9, 48]' }, 'numHeads', "those of query (numHeads is 4, key's Nkv is 3)"],
    [{ layout: 'TND', query: '[9, 4, 16]', key: '[1, 1, 16]', blockTable: '[65, 1]' }, 'query', "blockTable's B is 65"],
  ])('refuses %j', (args, param, message) => {
    expect(attend(args)).toMatchObject({ status: 161002, param, message: expect.stringContaining(message) });
  });

  test('has the ranks of its forms, unless a rule places them', () => {
    const ranks = (text: string) => opOf(text).params.map((param) => param.ranks);
    expect(ranks(ATTENTION).slice(0, 4)).toEqual([[3, 4], [3, 4], [2, 4], [2]]);
    expect(ranks(`${ATTENTION}  - use: key.sizes`).slice(0, 2)).toEqual([[3, 4], undefined]);
  });

  test('has its sizes checked where a rule says, with that status', () => {
    const op = opOf(`${ATTENTION.replace(/rules:.*/s, '')}rules:
  - accept: query.empty
  - { use: sizes, status: 561002 }
  - { use: mask.sizes, products: ascend-950, status: 561103 }`);
    const call = { query: '[4, 8, 64]', key: '[4, 9, 32]', numHeads: 4 };
    expect(verdictOn(op, { ...call, key: '[1]' }).status).toBe(561002);
    expect(verdictOn(op, { ...call, key: '[1]', query: '[0, 8, 64]' }).status).toBe(0);
    expect(verdictOn(op, { ...call, mask: '[1]' }).status).toBe(0);
    expect(verdictOn(op, { ...call, mask: '[1]' }, 'ascend-950').status).toBe(561103);
  });
});

test('runs of axes agree, whichever parameter comes first', () => {
  const op = opOf(NORM);
  expect(shapesOf(verdictOn(op, { x: '[2, 3, 4, 5]', gamma: '[4, 5]' }))).toEqual([[2, 3, 1, 1]]);
  expect(verdictOn(op, { x: '[2, 256]', gamma: '[255]' }).message).toBe(
    'x has shape [2, 256], but its Norm (axis 1) must be 255, with Norm = [255] as in gamma',
  );
  expect(verdictOn(op, { x: '[5]', gamma: '[4, 5]' }).message).toContain('must have at least 2 axes');
});

test("a list's members share some sizes and have others of their own", () => {
  const op = opOf(GROUPED);
  const x = ['[1, 2]', '[3, 4]'];
  expect(verdictOn(op, { x, weight: ['[2, 7]', '[4, 7]'], y: ['[1, 7]', '[3, 7]'] }).status).toBe(0);
  expect(verdictOn(op, { x, weight: ['[2, 7]', '[4, 7]'] }).status).toBe(0);
  expect(verdictOn(op, { x, weight: ['[2, 7]', '[2, 7]'] }).message).toBe(
    'weight[1] has shape [2, 7], but its K[i] (axis 0) must be 4, as in x',
  );
  expect(verdictOn(op, { x, weight: ['[2, 7]', '[4, 8]'] }).message).toContain(
    'its N (axis 1) must be 7, as in weight',
  );
});

test('a name comes from the first parameter that is there, and from the form that fits', () => {
  const op = opOf(EXPERTS);
  expect(shapesOf(verdictOn(op, { x: '[5, 64]', weight: '[2, 64, 6]' }))).toEqual([[5, 6]]);
  expect(shapesOf(verdictOn(op, { x: '[3, 5, 64]', weight: '[2, 6, 64]', scale: '[4, 2]' }))).toEqual([[3, 5, 6], [3]]);
  expect(shapesOf(verdictOn(op, { x: '[5, 64]', weight: '[2, 64, 6]', mode: 1 }))).toEqual([[2, 3]]);
  expect(verdictOn(op, { x: '[5, 64]', weight: '[2, 64, 6]', bias: '[2, 7]' }).message).toContain('N = 7 as in bias');
  expect(verdictOn(op, { x: '[5, 64]', weight: '[2, 8, 6]' }).param).toBe('weight');
  expect(verdictOn(op, { x: '[5, 64]', weight: '[2, 6, 64]', scale: '[0, 2]' }).message).toContain('no whole G');
});

test('a shape that fits a form without a name does not give that name', () => {
  const op = opOf(`op: aclnnFoo
params: { mask: { type: tensor, direction: inout, sizes: [[S, S], [2048, 2048]] } }
rules: [{ use: 'atMost(S, 64)' }]`);
  const statuses = ['[64, 64]', '[65, 65]', '[64, 8]', '[2048, 2048]'].map((mask) => verdictOn(op, { mask }).status);
  expect(statuses).toEqual([0, 161002, 161002, 0]);
});

test('generated code works out a name in one place', () => {
  const source = specSource(opOf(ATTENTION));
  expect(source.match(/ceilDiv\(\$\.at\(query\.shape/g)).toHaveLength(1);
  expect(source.match(/\bD\(\)/g)!.length).toBeGreaterThan(10);
});

test('an output is inferred only where the inputs give its sizes', () => {
  const text = (sizes: string) => `op: aclnnFoo
params:
  x: { type: tensor, sizes: [A] }
  bias: { type: tensor, optional: true, sizes: [C] }
  out: { type: tensor, direction: out, dtypes: int8, sizes: ${sizes} }`;
  for (const sizes of ['[A, _]', '[A, Z]', '[..., A]', '{ A > 1: [A] }']) {
    expect(opOf(text(sizes)).params[2].inference).toBeUndefined();
  }
  expect(verdictOn(opOf(text('[A, C]')), { x: '[2]' }).message).toBe(
    'the inputs do not give every size of out, [A, C]; pass it',
  );
  expect(verdictOn(opOf(text('[A, C]')), { x: '[2]', out: 'int8[2, 9]' }).status).toBe(0);
  const loose = opOf(text('[A, 2]').replace('int8, sizes', 'int8, defaultSizes'));
  expect(shapesOf(verdictOn(loose, { x: '[3]' }))).toEqual([[3, 2]]);
  expect(verdictOn(loose, { x: '[3]', out: 'int8[6]' }).status).toBe(0);
});

test('sizes pass through families, renames and in-place twins', () => {
  const family = `family: scaled
params:
  self: { type: tensor, sizes: [..., count * H] }
  scale: { type: tensor, sizes: [H] }
  count: int64
  out: { type: tensor, direction: out, dtype: self.dtype, sizes: [2, H] }`;
  const plain = `op: aclnnFoo
extends: scaled
rename: { self: x, count: parts }
params: { x: tensor, scale: tensor, parts: int64, out: tensor }`;
  const twin = `op: aclnnInplaceFoo
inplaceOf: aclnnFoo
params: { xRef: { type: tensor, direction: inout }, scale: tensor, parts: int64 }`;
  expect(verdictOn(opOf(family, plain), { x: '[7]', scale: '[3]', parts: 2 }).message).toContain('its parts * H');
  expect(verdictOn(opOf(family, plain, twin), { xRef: '[2, 3]', scale: '[3]', parts: 1 }).status).toBe(0);
  expect(verdictOn(opOf(family, plain, twin), { xRef: '[4, 3]', scale: '[3]', parts: 1 }).message).toBe(
    'xRef has shape [4, 3], but its axis 0 must be 2',
  );
  const lifted = plain.replace('scale: tensor', 'scale: { type: tensor, sizes: any }');
  expect(verdictOn(opOf(family, lifted), { x: '[6]', scale: '[9, 9]', parts: 2 }).status).toBe(0);
  expect(verdictOn(opOf(family, `${plain}\nwithout: [scale.sizes]`), { x: '[6]', scale: '[9]', parts: 2 }).status).toBe(
    0,
  );
});

test.each([ATTENTION, `${ATTENTION}  - { use: sizes, status: 561002 }`, NORM, GROUPED, EXPERTS])(
  'the search needs no hints (%#)',
  (text) => {
    const op = opOf(text);
    const cases = new OpCases(op);
    expect(cases.valid.call).toBeDefined();
    const unbroken = op.checks.filter((_, number) => !cases.breaking(number).call);
    expect(unbroken.map(({ id }) => id)).toEqual([]);
  },
);

test('the reference and diff show the forms', () => {
  expect(referenceEntry(opOf(ATTENTION)).params[0].notes).toContain(
    'Shape: [B, Sq, N * D] where layout is BSH or null; [B, N, Sq, D] where layout is BNSD or BNSD_BSND;',
  );
  const { changes } = compareModels(modelOf(EXPERTS), modelOf(EXPERTS.replace('[B, S, K]', '[S, B, K]')), 'a', 'b');
  expect(changes.map(({ text }) => text)).toContain('gained the rule `x is [T, K] or [S, B, K]`');
});

test.each([
  ['(B, S)', 'in square brackets'],
  ['[B, -1]', 'write _ for any size'],
  ['[B, heds]', 'unknown parameter heds; did you mean heads?'],
  ['{ BSH: [B] }', 'add by:'],
  ['{ by: x, 1: [B] }', 'by takes a string'],
  ['{ by: heads, one: [B] }', 'one is not a number'],
  ["{ by: heads, 1: [B], '1, 2': [S] }", '1 is listed twice'],
  ['[B, 2 * ceilDiv(S, 2)]', 'warning: no parameter gives S a value'],
])('sizes: %s gets one message', (sizes, message) => {
  const text = `op: aclnnFoo\nparams:\n  x:\n    type: tensor\n    direction: inout\n    sizes: ${sizes}\n  heads: int64`;
  expect(problemsOf(text)).toEqual([expect.stringMatching(/^0:6:/)]);
  expect(problemsOf(text)[0]).toContain(message);
});
