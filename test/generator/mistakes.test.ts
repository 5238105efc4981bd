// A newcomer's mistakes each get one message, on their own line, that says what to write.
import { expect, test } from 'vitest';
import { problemsOf } from './support.js';

const SOUND = `op: aclnnFoo
products: [atlas-a2]
params:
  a: { type: tensor, dtypes: [float16], formats: ND }
  d: int64
  out: { type: tensor, direction: out, shape: a.shape, dtype: a.dtype }
rules:
  - use: axis(d, a)
  - require: a.rank > d
    message: too few axes
`;

test('the definition that the mistakes are made in is sound', () => {
  expect(problemsOf(SOUND)).toEqual([]);
});

test.each<[string | RegExp, string, number, string]>([
  ['direction: out, ', '', 6, 'warning: out is taken as an input; add direction: out'],
  [/out: .*/, 'y: tensor', 6, 'warning: aclnnFoo writes nothing; add direction: out to its output (y?)'],
  [/out: .*/, 'xRef: tensor', 6, 'warning: aclnnFoo writes nothing; add direction: inout to xRef'],
  ['  out:', '  meanOut: tensor\n  out:', 6, 'warning: meanOut is taken as an input'],
  ['direction: out, shape: a.shape, dtype', 'defaultShape: a.shape, defaultDtype', 6, 'add direction: out to out'],
  ['direction: out', 'direction: output', 6, 'did you mean out?'],
  ['direction: out', 'dirction: out', 6, 'did you mean direction?'],

  ['atlas-a2', 'Ascend910B', 2, 'unknown product Ascend910B; did you mean atlas-a2?'],
  ['atlas-a2', 'ascend910b3', 2, 'atlas-a2?'],
  ['atlas-a2', '310P', 2, 'atlas-inference?'],
  ['atlas-a2', 'Ascend910_93', 2, 'atlas-a3?'],
  ['atlas-a2', 'Ascend310B', 2, 'atlas-200i-a2?'],
  ['atlas-a2', 'Atlas A2', 2, 'atlas-a2?'],
  ['atlas-a2', 'Ascend910A', 2, 'atlas-training?'],
  ['a.rank > d', "on('910B')", 9, 'atlas-a2?'],
  ['float16', 'fp16', 4, 'unknown dtype fp16; did you mean float16?'],
  ['float16', 'half', 4, 'float16?'],
  ['float16', 'ACL_BF16', 4, 'bfloat16?'],
  ['float16', 'torch.long', 4, 'int64?'],
  ['float16', 'float16，float32', 4, 'write a list as [float16, float32]'],
  ['[float16]', 'float16, float32', 4, 'write dtypes: [float16, float32]'],
  ['dtypes: [float16]', 'dtype: [float16, float32]', 4, 'write dtypes in place of dtype'],
  ['dtype: a.dtype', 'dtypes: a.dtype', 6, 'write dtype: a.dtype'],
  ['a.rank > d', 'a.dtype === fp32', 9, 'float32?'],
  ['formats: ND', 'formats: NZ', 4, 'FRACTAL_NZ?'],
  ['d: int64', 'd: int64_t', 5, 'int64?'],
  ['a: { type: tensor', 'a: { type: const aclTensor*', 4, 'tensor?'],
  ['a: { type:', 'a: { typ:', 4, 'type?'],
  ['d: int64', 'd: whatever', 5, 'expected one of'],

  ['shape: a.shape', 'shape: reduce(a.shape, [d], true)', 6, "put it in quotes: shape: 'reduce(a.shape, [d], true)'"],
  ['shape: a.shape', 'shape: repeat(a.shape[0], 2)', 6, "shape: 'repeat(a.shape[0], 2)'"],
  ['dtype: a.dtype', 'dtype: d > 0 ? int8 : bool', 6, "dtype: 'd > 0 ? int8 : bool'"],
  ['formats: ND', 'note: Rows, then columns', 4, "note: 'Rows, then columns'"],
  ['use: axis(d, a)', '{ use: axis(d, a), status: 561002 }', 8, "use: 'axis(d, a)'"],
  ['a.rank > d', 'd > 0 ? a.empty : true', 9, "require: 'd > 0 ? a.empty : true'"],
  ['a.rank > d', '!a.empty', 9, "require: '!a.empty'"],
  ['a.rank > d', '[1, 2].includes(d)', 9, "require: '[1, 2].includes(d)'"],
  ['too few axes', '{d} is too large', 10, "message: '{d} is too large'"],
  ['shape: a.shape', 'shape: [B, S]', 6, 'bring in a named size with sizes'],

  [/^rules:.*/ms, '  rules:\n    - use: axis(d, a)', 7, 'rules is indented under params'],
  ['rules:', '  rules:', 7, 'rules is indented under params'],
  ['rules:', '  let: { n: a.rank, m: d }\nrules:', 7, 'let is indented under params'],
  ['  d: int64', '  d:\n  type: int64\n  default: 0', 7, 'belongs to a parameter'],
  ['  out:', 'out:', 6, 'indent it under params'],
  [/^ {2}(?=a:|d:|out:)/gm, '  - ', 3, 'params is not a list'],
  [/ {2}- use.*\n {2}- /, '    ', 7, 'start each rule with -'],
  ['use: axis', 'axis', 8, 'write use:'],
  ['params:', 'inputs:', 3, 'list every C parameter under params'],
  ['params:', 'parameters:', 3, 'did you mean params?'],
  ['message:', 'msg:', 10, 'did you mean message?'],
  ['d: int64', 'd:int64', 5, 'a colon needs a space after it; write d: int64'],
  [/out: .*/, 'out:tensor', 6, 'write out: tensor'],
  ['direction: out', 'direction:out', 6, 'write direction: out'],
  ['op: ', 'op:', 1, 'write op: aclnnFoo'],
  ['d: int64', 'd：int64', 5, 'write d: int64'],
  ['d: int64', 'd = int64', 5, 'write d: int64'],
  ['d: int64', 'd: int64\n  d: bool', 6, 'd is given twice'],

  ['axis(d, a)', 'axis(a, d)', 8, 'the arguments do not fit axis(dim, x); write axis(d, a)'],
  ['axis(d, a)', 'distinctAxes(a, [d])', 8, 'write distinctAxes([d], a)'],
  ['axis(d, a)', 'notEmpty(d)', 8, 'the arguments do not fit notEmpty(x): a number has no empty'],
  [
    /rules:.*/s,
    "let: { 'last(x, k)': 'x.shape[k]' }\nrules:\n  - use: positive(last(d, a))",
    9,
    'do not fit last(x, k)',
  ],
  ['a.rank > d', 'a.rank = d', 9, 'compare with ==='],
  ['a.rank > d', 'a.rank > d and d > 0', 9, 'write && for and'],
  ['a.rank > d', '0 < d < 4', 9, 'a < b && b < c'],
  ['a.rank > d', 'a.ndim > d', 9, 'rank?'],
  ['a.rank > d', 'a.dim() > d', 9, '.rank'],
  ['a.rank > d', 'd in [1, 2]', 9, 'list.includes(x)'],

  ['aclnnFoo', 'aclnnFooGetWorkspaceSize', 1, 'write op: aclnnFoo'],
  ['aclnnFoo', 'Foo', 1, 'starts with aclnn'],
  ['products: [atlas-a2]', 'releases: [9.1]', 2, 'not a whole release, such as 9.1.0'],
])('%s as %j', (right, wrong, line, advice) => {
  const problems = problemsOf(SOUND.replace(right, wrong));
  expect(problems).toEqual([expect.stringContaining(advice)]);
  expect(problems[0]).toMatch(new RegExp(`^0:${line}:`));
});

test('a file that was copied with its Markdown fence gets one message', () => {
  expect(problemsOf(`\`\`\`yaml\n${SOUND}\`\`\`\n`)).toEqual([expect.stringContaining('belong to Markdown')]);
});

test('stating direction: in settles a doubt', () => {
  expect(problemsOf(SOUND.replace('  out:', '  meanOut: { type: tensor, direction: in }\n  out:'))).toEqual([]);
});

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');
const doubling = `let:\n  n0: d\n${lines(11, (at) => `  n${at + 1}: n${at} + n${at}`)}`;

test.each<[string, string[], string]>([
  ['lets', [`${SOUND}let:\n${lines(60_000, (at) => `  a${at}: 1`)}`], 'at most 50000 keys and items'],
  ['keys of a mapping', [`${SOUND}let:\n${lines(2001, (at) => `  a${at}: 1`)}`], 'at most 2000'],
  ['ids', [`${SOUND}without: [${'a, '.repeat(1001)}]`], 'at most 1000 items'],
  ['parameters', [`op: aclnnFoo\nparams:\n${lines(257, (at) => `  a${at}: tensor`)}`], 'at most 256'],
  ['rules', [SOUND + lines(1000, () => '  - use: positive(d)')], 'at most 1000'],
  [
    'expanded nodes',
    [`${SOUND}${lines(200, () => '  - { require: n11 > 0, message: no }')}\n${doubling}`],
    'at most 500000 nodes',
  ],
  [
    'uses of shared checks',
    [
      `${SOUND}  - use: c0(d)`,
      `checks:\n  c6(x): [{ use: positive(x) }]\n${lines(6, (at) => `  c${at}(x): [${`{ use: c${at + 1}(x) }, `.repeat(50)}]`)}`,
    ],
    'at most 1000 rules',
  ],
  [
    'ways to inherit',
    [
      `${SOUND}extends: f0`,
      'family: f7',
      ...lines(7, (at) => `{ family: f${at}, extends: [f${at + 1}, f${at + 1}] }`).split('\n'),
    ],
    'at most 64 families',
  ],
])('too many %s are refused with the limit', (_, files, limit) => {
  expect(problemsOf(...files)).toEqual([expect.stringContaining(limit)]);
});

test("a file's errors stop at a hundred", () => {
  const problems = problemsOf(SOUND + lines(500, (at) => `  - use: positive(x${at})`));
  expect(problems).toHaveLength(101);
  expect(problems.at(-1)).toContain('the rest are not shown');
});
