import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readPage } from '../../generator/import/page/page.js';
import { needsOut } from '../../generator/model/op-facts.js';
import { project, tablePage } from './support.js';

const formsOf = (rows: string[], more = '') =>
  readPage(tablePage(rows, '', more)).findings[0].statement.params.flatMap(({ name, sizes }) =>
    sizes ? `${name}: ${sizes.forms.join(' | ')}` : [],
  );
const [IN, OUT] = ['输入 | FLOAT', '输出 | FLOAT'];

test('names tie axes together and give outputs their shapes, by layout where there is one', () => {
  const byLayout = (last: string) => `layout为BSND时:(B, S, N, ${last})。layout为TND时:(T, N, ${last})`;
  const rows = [
    `q | ${IN} | ${byLayout('head_dim')}`,
    `w | ${IN} | 2 | shape为(head_dim, 2*Hv)。`,
    `out | ${OUT} | ${byLayout('Hv')} | | ×`,
  ];
  const folder = project();
  folder.import('9.1.0', { 'a.md': tablePage(rows, '', 'char* layout, ') });
  expect(parse(folder.text()).params).toMatchObject({
    q: { sizes: { by: 'layout', BSND: ['B', 'S', 'N', 'HeadDim'], TND: ['T', 'N', 'HeadDim'] } },
    w: { sizes: ['HeadDim', '2 * Hv'] },
    out: { contiguous: true },
  });
  expect(needsOut(folder.op())).toBe(false);
});

test.each([
  ['the letters of a layout', [`q | ${IN} | (B,S,N,D)`, `k | ${IN} | (B,S,N,D)`], 'char* layout, '],
  ['a shape under the wrong layout', [`q | ${IN} | (T,D)`, `k | ${IN} | l为TND时:(B,S,N,D)。l为BSND时:(T,N,D)`], ''],
  ['a tensor that broadcasts', [`x | ${IN} | (M,N)`, `y | ${IN} | (M,N) | 支持broadcast。`], ''],
  ['a tensor that a flag transposes', [`x | ${IN} | (M,K)`, `w | ${IN} | (K,N)`], 'bool transposeW, '],
  ['a name with a choice of values', [`a | ${IN} | (t) | t = 1或n。`, `b | ${IN} | (t)`], ''],
  ['a name that only an optional input has', [`aOptional | ${IN} | (M)`, `out | ${OUT} | (M)`], ''],
  ['forms of an output that no input chooses among', [`x | ${IN} | 2`, `out | ${OUT} | (1)或(1,1)`], ''],
])('no sizes come from %s', (_, rows, more) => {
  expect(formsOf(rows, more)).toEqual([]);
});

test('an axis that is not plain arithmetic is left free', () => {
  expect(formsOf([`x | ${IN} | (M,K)`, `scale | ${IN} | (M, ceil(K/64), 2)`])).toEqual(['x: M,K', 'scale: M,_,2']);
});

const ROWS = ['x | 输入 | FLOAT16、INT8 | 2', 'bias | 输入 | FLOAT、INT32 | 1', 'out | 输出 | FLOAT16、INT8 | 与x一致'];
const table = (...rows: string[]) => `| x | bias | out |\n| - | - | - |\n${rows.map((row) => `| ${row} |\n`).join('')}`;
const [PLAIN, QUANTIZED] = ['FLOAT16 | FLOAT/null | 与x一致', 'INT8 | INT32 | FLOAT16、INT8'];

test('a table of combinations becomes rows, which follow the vendor until they are edited', () => {
  const folder = project();
  const rowsAfter = (...rows: string[]) => {
    folder.import('9.1.0', { 'a.md': tablePage(ROWS, table(...rows)) });
    return parse(folder.text()).rules;
  };
  const expected = [
    ['float16', ['float32', null], 'x.dtype'],
    ['int8', 'int32', ['float16', 'int8']],
  ];
  expect(rowsAfter(PLAIN, QUANTIZED)).toEqual([{ dtypesOf: ['x', 'bias', 'out'], rows: expected }]);
  expect([folder.param('bias').optional, needsOut(folder.op())]).toEqual([true, false]);
  expect(rowsAfter(QUANTIZED, PLAIN)[0].rows).toEqual(expected.toReversed());
  folder.edit('int32, [float16, int8]', 'int32, int8');
  expect(rowsAfter(PLAIN, QUANTIZED)).toMatchObject([{ rows: [['int8', 'int32', 'int8'], expected[0]] }]);
});

test("another release's rows hold from that release on", () => {
  const folder = project();
  folder.import('9.1.0', { 'a.md': tablePage(ROWS, table(PLAIN, QUANTIZED)) });
  folder.import('9.2.0', { 'a.md': tablePage(ROWS, table(PLAIN, QUANTIZED, 'INT8 | FLOAT | INT8')) });
  expect(parse(folder.text()).rules).toMatchObject([{ before: '9.2.0' }, { since: '9.2.0' }]);
});

test('a table that leaves out a dtype of an entry is for some cases only, and gives no rows', () => {
  const [{ statement, gaps }] = readPage(tablePage(ROWS, table(PLAIN))).findings;
  expect([statement.dtypeRows, gaps[0].message]).toEqual([undefined, expect.stringContaining('combinations')]);
});

test('a sentence among the constraints gives an output its dtype, unless it is under a condition', () => {
  const dtypeWith = (note: string) =>
    readPage(tablePage(ROWS, `## 约束说明\n\n${note}`)).findings[0].statement.params[2].dtype;
  const same = '- x、out的数据类型必须一致。';
  expect([same, `- 当x很大时：\n  ${same}`].map(dtypeWith)).toEqual(['x.dtype', undefined]);
});

test.each([
  ['FLOAT、INT8', '数据类型需要是a与b推导之后可转换的类型。', 'promote(a.dtype, b.dtype)', []],
  ['FLOAT、INT8', '', 'b.dtype', ["the dtype of out, which is taken for b's"]],
  ['FLOAT、BOOL', '', undefined, []],
])('the dtype of an omitted output of %s, described as %j', (dtypes, text, expected, unread) => {
  const rows = [
    'a | 输入 | FLOAT、INT32 | 1',
    'b | 输入 | FLOAT、INT8 | 1',
    `out | 输出 | ${dtypes} | 与a一致 | ${text}`,
  ];
  const [{ statement, gaps }] = readPage(tablePage(rows)).findings;
  expect([statement.params[2].defaultDtype, gaps.map(({ message }) => message)]).toEqual([expected, unread]);
});

test("a cell that offers another column's dtype or null lists that column's dtypes", () => {
  const rows = ['x | 输入 | FLOAT16、INT8 | 2', 'bias | 输入 | FLOAT16、INT32 | 1', ROWS[2]];
  const { dtypeRows } = readPage(tablePage(rows, table('FLOAT16 | 与x一致/null | 与x一致', QUANTIZED))).findings[0]
    .statement;
  expect(dtypeRows!.rows['atlas-a2']![0]).toEqual([['float16'], ['float16', 'null'], ['x.dtype']]);
});
