// A fact is read right, or it is left open and listed under `unread`.
import { expect, test } from 'vitest';
import { readPage } from '../../generator/import/page/page.js';
import { ranksInCell } from '../../generator/import/page/ranks.js';
import { header, page, project, tablePage } from './support.js';

const T = 'const aclTensor*';
const A2 = '- Atlas A2 训练系列产品：';

const dtypesOnA2 = (text: string) =>
  readPage(text).findings[0].statement.params.map(({ dtypes }) => dtypes?.['atlas-a2']?.join(' '));

test.each([
  ['[BSND]、[BSH]', [3, 4]],
  ['(NCHW)', [4]],
  ['(BS)', [1]],
  ['[headDim]', [1]],
  ['[TN8]', undefined],
  ['[2, 4]', undefined],
  ['(B,S,D);(T,D)', [2, 3]],
  ['(H, N*(D+R))', [2]],
  ['(A + B) * 16', undefined],
  ['2-3(ND)\n4-5(NZ)', [2, 3, 4, 5]],
  ['2维,shape为(1, n)或者(n)', [1, 2]],
  ['(m, k),m的取值范围为[1, 3, 5]', [2]],
  ['2维,为(K, 5)\n5指(id, x1, y1, x2, y2)', [2]],
  ['2维\nK不支持0维,dstType为3(INT32)', [2]],
  ['mode为0时:(T, D)\nmode为1时:(B, S, D)', [2, 3]],
  ['mode为0时:(T, D)\nmode为1时:与x一致', undefined],
  ['flag为True时为(T, D),当x很大时为(D)', undefined],
  ['n或者(1, n)', undefined],
  ['建议传入(B, S)', undefined],
])('the rank cell %j', (cell, ranks) => {
  expect(ranksInCell(cell)).toEqual(ranks);
});

test("a cell that ties one axis to another tensor does not take that tensor's rank", () => {
  const { params } = readPage(tablePage(['x | 输入 | FLOAT | 3', 'out | 输出 | FLOAT | (N) N与x的N一致'])).findings[0]
    .statement;
  expect(params[1].ranks).toEqual([1]);
});

test('a rank that only the description shows counts too, and a cell that is not understood is a gap', () => {
  const [{ statement, gaps }] = readPage(
    tablePage(['x | 输入 | FLOAT | 2 | 分页时shape为(P, S, D)。', 'out | 输出 | FLOAT | 除首轴外与x一致']),
  ).findings;
  expect(statement.params.map(({ ranks }) => ranks)).toEqual([[2, 3], undefined]);
  expect(gaps.map(({ message }) => message)).toEqual(['the rank of out']);
});

test.each([
  ['与x一致', 'float16 int8 bfloat16'],
  ['FLOAT16', 'float16 int8'],
  ['视模式而定', 'float32 float16 int8 bfloat16'],
])('the cell %s in a table of combinations', (cell, expected) => {
  const table = `${A2}\n\n  | x | gain |\n  | - | - |\n  | FLOAT16/BFLOAT16 | ${cell} |\n  | FLOAT16 | INT8 |`;
  const rows = ['x | 输入 | FLOAT16、BFLOAT16 | 2', 'gain | 输入 | FLOAT、FLOAT16、BFLOAT16、INT8 | 1'];
  expect(dtypesOnA2(tablePage(rows, table))[1]).toBe(expected);
});

test.each(['支持FLOAT、FLOAT16的parts和out。', '数据类型支持FLOAT、FLOAT16。'])(
  'the note %s widens no other',
  (note) => {
    const rows = [
      'gain | 输入 | FLOAT | 1',
      ...['parts | 输入', 'out | 输出'].map((row) => `${row} | FLOAT、FLOAT16、INT8 | 2`),
    ];
    expect(dtypesOnA2(tablePage(rows, A2 + note))).toEqual(['float32', 'float32 float16', 'float32 float16']);
  },
);

test("what an output's entry says of two other tensors is not said of it", () => {
  const rows = ['x | 输入 | FLOAT | 2', 'w | 输入 | FLOAT | 2', 'out | 输出 | FLOAT | 2 | w的shape与x一致。'];
  expect(readPage(tablePage(rows)).findings[0].statement.params[2].shape).toBeUndefined();
});

test.each([
  [
    `${T} x, ${T} sumRef, double k, ${T} aOut, ${T} carry`,
    'in inout in out out',
    ['carry, which is taken for an output'],
  ],
  [`${T} x, ${T} aOut, ${T} carry`, 'in out out', ['carry, which is taken for an output']],
  [`${T} x, double k, ${T} carry, ${T} aOut`, 'in in in out', ['carry, which is taken for an input']],
  [`${T} sumRef, double k, ${T} carry`, 'inout in in', ['carry, which is taken for an input']],
  [`${T} x, double k, ${T} plan`, 'in in out', ['plan, which is taken for an output']],
  [`${T} x, int64_t dim, ${T} index, aclTensor* out`, 'in in in out', []],
  [`${T} x, ${T} forwardOut, ${T} lse, double k, ${T} dxOut`, 'in in in in out', []],
])('the directions in (%s)', (params, directions, guesses) => {
  const folder = project();
  folder.import('9.1.0', { 'a.h': header(params) });
  expect(
    folder
      .op()
      .params.map(({ direction }) => direction)
      .join(' '),
  ).toBe(directions);
  expect(folder.op().unread).toEqual(guesses.map((guess) => `9.1.0 a.h:1: the direction of ${guess}`));
});

const [PLAIN, LONGER] = ['', 'int64_t k, '].map((more) => header(`${T} x, ${more}aclTensor* out`));
test.each([
  ['two headers', { 'a.h': PLAIN, 'b.h': LONGER }, /a file b.h has another/],
  ['one header', { 'a.h': `#if A\n${PLAIN}#else\n${LONGER}#endif\n` }, /the same file has another/],
  ['a header and a page', { 'a.h': LONGER, 'a.md': page() }, /page of 9.1.0, which differs from the header's/],
  ['one page', { 'a.md': page({ notes: LONGER }) }, /a second prototype/],
])('two prototypes in %s are marked', (_, files, message) => {
  const folder = project();
  expect(folder.import('9.1.0', files).stderr).toMatch(message);
  expect(folder.op().unread.join()).toMatch(message);
});

test('copies of a prototype that differ only in names and const are one', () => {
  const folder = project();
  folder.import('9.1.0', { 'a.h': PLAIN, 'b.h': header(`${T} self, ${T} out`) });
  expect(folder.op().unread).toEqual([]);
});

test('files that hold ops in another form are named, unless the op is read elsewhere', () => {
  const body = (symbol: string) => header(`${T} x`, symbol).replace(';', ' { return 0; }');
  const { stderr } = project().import('9.1.0', {
    'a.h': PLAIN,
    'blend.cpp': body('aclnnBlend'),
    'aclnnBlend.html': '',
    'lone.cpp': `\n${body('aclnnLone')}`,
    'aclnnSaved.html': '',
    'graph/op_graph/proto.h': 'REG_OP(Graphic)\n',
    'macro.h': `#define DECLARE(N) \\\n  ${header(`${T} x`, 'aclnn##N##')}`,
  });
  expect(stderr.match(/[\w.]+:\d+(?=: not read)/g)).toEqual([
    'aclnnSaved.html:1',
    'proto.h:1',
    'lone.cpp:2',
    'macro.h:1',
  ]);
});

test("the body that an op's versions share is not an op", () => {
  const files = { 'a.h': PLAIN, 'blend_base.h': header(`${T} x`, 'aclnnBlendBase') };
  expect(project().import('9.1.0', files)).toMatchObject({
    stdout: expect.stringContaining('1 ops'),
    stderr: expect.stringContaining('blend_base.h:1: not read: aclnnBlendBase seems to be internal'),
  });
});

test("a category's own set of dtypes is not borrowed", () => {
  const sets = (name: string) => `dtypeSets:\n  ${name}: [float16, float32, int8]\n`;
  const textWith = (definitions: Record<string, string>) => {
    const folder = project(definitions);
    folder.import('9.1.0', { 'a.md': page({ dtypes: 'FLOAT16、FLOAT、INT8' }) });
    return folder.text();
  };
  expect(textWith({ 'pooling/_library.yaml': sets('poolDtypes') })).not.toContain('poolDtypes');
  expect(textWith({ '_shared/sets.yaml': sets('common') })).toContain('dtypes: common');
});

test("a new op goes beside its kin, or in the folder that stands for the vendor's", () => {
  const op = (symbol: string) => `op: ${symbol}\nparams:\n  x: { type: tensor, direction: inout }\n`;
  const folder = project({ 'distributed/aclnnShare.yaml': op('aclnnShare'), 'mine/aclnnKin.yaml': op('aclnnKin') });
  const places = { aclnnGather: 'mc2', aclnnKinV2: 'mc2', aclnnNovel: 'novel' };
  const files = Object.entries(places).map(([symbol, place]) => [`${place}/op/docs/${symbol}.md`, page({ symbol })]);
  folder.import('9.1.0', Object.fromEntries(files));
  expect(Object.keys(places).map((symbol) => folder.op(symbol).category)).toEqual(['distributed', 'mine', 'general']);
});
