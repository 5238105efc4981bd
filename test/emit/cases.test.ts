import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { opTests } from '../../generator/cases/op-tests.js';
import { caseProblems } from '../../generator/cases/problems.js';
import { loadModel } from '../../generator/model/load.js';
import { argumentFrom, zeroed } from '../../validation/values.js';
import { probeModel } from './definitions.js';

const PARAMS = `summary: A probe.
releases: [8.5.0, 9.1.0]
params:
  x: { type: tensor, rank: 1..5, dtypes: { all: [float16, float32, int32], ascend-950: [+bfloat16] } }
  w: { type: tensor, dtypes: [float16, float32] }
  bias: { type: tensor, optional: true }
  list: tensors
  sizes: ints
  groups: int64
  alpha: { type: scalar, default: 1 }
  layout: { type: string, values: [BSH, TND] }
  out: { type: tensor, direction: out, defaultShape: x.shape, defaultDtype: x.dtype }
`;

function probe(rules: (string | object)[], rest = '') {
  const written = rules.map((rule) => ({
    message: 'broken',
    ...(typeof rule === 'string' ? { require: rule } : rule),
  }));
  const accepting = written.map((rule) => ('accept' in rule ? { accept: rule.accept } : rule));
  return probeModel(`${PARAMS}rules: ${JSON.stringify(accepting)}\n${rest}`).ops[0];
}

describe('with no hint, finds a valid call and breaks every rule', () => {
  test.each<[string, (string | object)[]]>([
    [
      'sizes tied together',
      ['x.rank === 4', 'groups > 1', 'x.shape[1] === w.shape[1] * groups', 'w.shape[0] % 16 === 0'],
    ],
    ['a rule behind others', ['w.shape === x.shape', 'list.every((t) => t.shape === x.shape)', 'x.shape[0] <= 1000']],
    ['an optional input', ['bias.rank === 1', 'bias.shape[0] === w.shape[-1]', 'bias.dtype === x.dtype']],
    ['lists', ['sizes.length === 3', 'distinct(sizes)', 'sum(sizes) === x.shape[0]', 'list.length <= 256']],
    ['each item', [{ for: 'size of sizes', require: 'size > 3 && size % 2 === 1' }, 'sizes.length > 1']],
    ['modes', ["['BSH', 'TND'].includes(layout)", { when: "layout === 'TND'", require: 'x.rank === 3' }]],
    ['scalars', ['alpha.value > 0 && alpha.value < 1', 'alpha.dtype !== float16']],
    ['a given output', ['out.numel === x.numel', 'canCast(x.dtype, out.dtype)', 'out.contiguous']],
    ['an early accept', [{ accept: 'groups === 1' }, 'x.rank < 4']],
    ['a dtype of one product', ['x.dtype !== bfloat16']],
    ['one release and product', [{ require: 'groups < 8', before: '9.1.0', products: 'atlas-inference' }]],
    ['a rule before the dtypes', [{ require: 'x.dtype !== int8', first: true }]],
    ['a tensor too large to allocate', ['x.numel < 2 ** 40']],
  ])('%s', (_, rules) => {
    const op = probe(rules);
    expect(caseProblems(op)).toEqual([]);
    const required = op.checks.flatMap(({ kind }, number) => (kind === 'require' ? [number] : []));
    expect(opTests(op)?.rules?.map(({ rule }) => rule)).toEqual(required);
    expect(opTests(probe(rules))).toEqual(opTests(op));
  });
});

test.each(loadModel(fileURLToPath(new URL('fixtures/hard', import.meta.url))).ops)(
  'needs no hint for the interlocking rules of $symbol, and takes no empty tensor as its valid call',
  (op) => {
    expect(caseProblems(op)).toEqual([]);
    expect(JSON.stringify(opTests(op)?.valid)).not.toMatch(/\w\[(\d+, )*0\b/);
  },
);

test('passes the largest int64 where that is the default', () => {
  const params = PARAMS.replace('groups: int64', 'groups: { type: int64, default: 9223372036854775807 }');
  const [op] = probeModel(`${params}rules: [{ require: groups >= 2 ** 63, message: broken }]`).ops;
  expect(caseProblems(op)).toEqual([]);
  expect(argumentFrom('int64', opTests(op)?.valid?.groups, 0, zeroed)).toBe(2n ** 63n - 1n);
});

test('keeps what the example gives and fills in the rest', () => {
  const tests = opTests(probe(['w.shape === x.shape'], "example: { x: 'float16[3, 5, 7] NCHW', $product: atlas-a3 }"));
  expect(tests).toMatchObject({ product: 'atlas-a3', valid: { x: 'float16[3, 5, 7] NCHW', w: 'float32[3, 5, 7]' } });
});

test('takes a hint, and mends what else it upsets', () => {
  const op = probe(['w.shape === x.shape', { require: 'x.numel !== 91', breaks: { x: 'float32[7, 13]' } }]);
  expect(opTests(op)?.rules?.[1].call).toEqual({ x: 'float32[7, 13]', w: 'float32[7, 13]' });
});

test.each<[string, (string | object)[], string, string, RegExp]>([
  ['a malformed tensor', [], 'example: { x: float32(2) }', 'error', /example: x must be a tensor such as/],
  ['a value of another type', [], 'example: { groups: 1.5 }', 'error', /groups is of type int64/],
  ['an unknown product', [], 'example: { $product: atlas-a4 }', 'error', /unknown product atlas-a4; did you mean/],
  ['a refused example', ['groups > 1'], 'example: { groups: 0 }', 'error', /is refused by the rule "groups > 1"/],
  [
    'a hint that breaks nothing',
    [{ require: 'groups > 0', breaks: { groups: 2 } }],
    '',
    'error',
    /groups: 2 \} is accepted/,
  ],
  ['a false never', [{ require: 'groups > 0', breaks: 'never' }], '', 'error', /but \{ groups: 0 \} breaks it/],
  ['rules that contradict', ['groups > 1', 'groups < 0'], '', 'warning', /no valid call was found; add `example:`/],
  [
    'a rule out of reach',
    ['groups > 1', 'groups > 0'],
    '',
    'warning',
    /breaks: never.*refused by the rule "groups > 1"/,
  ],
])('reports %s', (_, rules, rest, severity, message) => {
  expect(caseProblems(probe(rules, rest))).toMatchObject([{ severity, message: expect.stringMatching(message) }]);
});

test('lists a rule that it cannot break as untested, unless that is declared', () => {
  expect(opTests(probe(['groups > 1', 'groups > 0']))?.untested).toEqual(['groups > 0']);
  const declared = probe(['groups > 1', { require: 'groups > 0', breaks: 'never' }]);
  expect([opTests(declared)?.untested, caseProblems(declared)]).toEqual([undefined, []]);
});
