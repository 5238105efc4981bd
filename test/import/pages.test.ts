import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPage } from '../../generator/import/page/page.js';
import { ranksInCell, ranksInProse } from '../../generator/import/page/ranks.js';
import { fixture, page, project } from './support.js';

const SAVED_PAGES = new URL('../../../shared/pages/', import.meta.url);

describe.each(['tables.md', 'bullets.md', 'english.md', 'saved.txt'])('%s alone', (name) => {
  test('gives the prototype, products, dtypes, ranks, shape and rules', () => {
    const folder = project();
    expect(folder.import('9.1.0', { [name]: fixture(name) }).status).toBe(0);
    const op = folder.op();
    expect(
      op.params.map((param) => `${param.cType} ${param.name} ${param.direction}${param.optional ? '?' : ''}`),
    ).toEqual([
      'const aclTensor* base in',
      'const aclTensor* cover in',
      'const aclTensor* maskOptional in?',
      'int64_t dim in',
      'const aclTensor* out out',
    ]);
    expect(op.products).toEqual(['atlas-training', 'atlas-a2', 'ascend-950']);
    const [base, cover, mask, , out] = op.params;
    for (const { dtypes } of [base, cover, out]) {
      expect(Object.values(dtypes!).map((list) => list.toSorted().join(' '))).toEqual([
        'float16 float32',
        'bfloat16 float16 float32',
        'bfloat16 float16 float32 hifloat8',
      ]);
    }
    expect(mask.dtypes!['atlas-a2']).toEqual(['bool']);
    expect(base.ranks).toEqual([1, 2, 3, 4]);
    expect(out.inference).toBeDefined();
    expect(op.checks.map(({ id }) => id)).toContain('broadcasts(cover, base)');
    expect(Object.values(folder.files()).join()).not.toMatch(/\p{Script=Han}|lower picture/u);
  });
});

test('an in-place twin on the same page has its own table, in any order of columns', () => {
  const folder = project();
  folder.import('9.1.0', { 'page.md': fixture('tables.md') });
  expect(folder.param('baseRef', undefined, 'aclnnInplaceBlend')).toMatchObject({
    direction: 'inout',
    dtypes: { 'atlas-a2': ['float32', 'float16'] },
  });
  expect(folder.param('maskOptional')).toMatchObject({ formats: ['NCHW', 'NHWC'], ranks: [4] });
});

test('a condition that is not understood is reported and marked by its line', () => {
  const folder = project();
  const line =
    fixture('tables.md')
      .split('\n')
      .findIndex((text) => text.includes('遮罩盖住')) + 1;
  expect(folder.import('9.1.0', { 'page.md': fixture('tables.md') }).stderr).toContain(
    `page.md:${line}: aclnnBlend: not read`,
  );
  expect(folder.op().unread).toEqual([`9.1.0 page.md:${line}: error conditions that are not rules yet`]);
});

test('tensors of different ranks are not held to one shape', () => {
  const text = fixture('tables.md').replace('base和out的数据类型不一致', 'base和maskOptional的shape不一致');
  const shapeOfMask = (ranks: string) => readPage(text.replace('1-4', ranks)).findings[0].statement.params[2].shape;
  expect([shapeOfMask('1-4'), shapeOfMask('2')]).toEqual(['base.shape', undefined]);
});

test('a deprecation names the successor', () => {
  expect(readPage(fixture('bullets.md')).findings[0].statement.deprecated).toContain('use aclnnBlendV2');
});

const A2 = '- Atlas A2 训练系列产品：';
test.each([
  [`${A2}不支持INT32数据类型。`, 'float32 float16', 'float32 float16 int32'],
  [`${A2}数据类型仅支持FLOAT16。`, 'float16', 'float32 float16 int32'],
  [`${A2}x额外支持BF16。`, 'float32 float16 int32 bfloat16', 'float32 float16 int32'],
  [`${A2}INT32仅在该型号支持。`, 'float32 float16 int32', 'float32 float16'],
  [`${A2}\n  - 数据类型：\n    - 入参\`x\`只支持FLOAT。`, 'float32', 'float32 float16 int32'],
  [
    `${A2}\n\n  | x数据类型 | out |\n  | - | - |\n  | FLOAT16 | BOOL |\n  | INT32 | BOOL |`,
    'float16 int32',
    'float32 float16 int32',
  ],
  ['| 约束 | Atlas A2 训练系列产品 |\n| - | - |\n| x | 不支持FLOAT。 |', 'float16 int32', 'float32 float16 int32'],
  [`- 当out很大时：\n  ${A2}x支持BF16。`, 'float32 float16 int32 bfloat16', 'float32 float16 int32'],
  [`${A2}当x很大时，不支持INT32。`, 'float32 float16 int32', 'float32 float16 int32'],
  [`${A2}元素个数不支持大于max int32。`, 'float32 float16 int32', 'float32 float16 int32'],
  [`${A2}out的shape必须是(M)，数据类型为FLOAT。`, 'float32 float16 int32', 'float32 float16 int32'],
  [`${A2}只支持double ring组网。`, 'float32 float16 int32', 'float32 float16 int32'],
])('the note %j', (notes, onA2, onA3) => {
  const { dtypes } = readPage(page({ dtypes: 'FLOAT16、FLOAT、INT32', notes })).findings[0].statement.params[0];
  expect([dtypes!['atlas-a2']!.join(' '), dtypes!['atlas-a3']!.join(' ')]).toEqual([onA2, onA3]);
});

test('a note under an entry is about that parameter, whichever the entry mentions', () => {
  const { params } = readPage(fixture('bullets.md').replace('：底图，', '：cover之下的图，')).findings[0].statement;
  expect(params[0].dtypes!['atlas-training']).toEqual(['float32', 'float16']);
});

test('an unknown dtype, and a product with no dtypes, are gaps', () => {
  const gaps = (dtypes: string, notes = '') =>
    readPage(page({ dtypes, notes })).findings[0].gaps.map(({ message }) => message);
  expect(gaps('FLOAT16、FLOAT7')).toEqual(['the dtype FLOAT7 of x']);
  expect(gaps('-', `${A2}x支持FLOAT。`)).toEqual(['the dtypes of x on atlas-a3']);
});

test.each([
  ['0、3、4', [0, 3, 4]],
  ['2~4维', [2, 3, 4]],
  ['不高于2维', [0, 1, 2]],
  ['(N,C)或者(C)', [1, 2]],
  ['[0, 5]', [0, 1, 2, 3, 4, 5]],
  ['(N, ..., C)', undefined],
  ['由mode决定', undefined],
])('the rank cell %s', (cell, ranks) => {
  expect(ranksInCell(cell)).toEqual(ranks);
});

test('ranks in prose leave out conditions and single axes', () => {
  expect(ranksInProse('shape支持二维或三维')).toEqual([2, 3]);
  expect(ranksInProse('当mode为0时,shape支持2维。最后一维不超过4')).toBeUndefined();
});

test.skipIf(!existsSync(SAVED_PAGES))('pages saved from the site, one of them with no error section', () => {
  const folder = project();
  const names = ['aclnnRoll.txt', 'aclnnLerp.txt'];
  folder.import('8.0.RC3', Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, SAVED_PAGES))])));
  for (const [symbol, name] of [
    ['aclnnRoll', 'x'],
    ['aclnnRoll', 'out'],
    ['aclnnLerp', 'weight'],
    ['aclnnInplaceLerp', 'selfRef'],
  ]) {
    const { dtypes } = folder.param(name, undefined, symbol);
    expect(Object.entries(dtypes!).map(([product, list]) => [product, list.includes('bfloat16')])).toEqual([
      ['atlas-training', false],
      ['atlas-inference', false],
      ['atlas-a2', true],
    ]);
  }
  expect(folder.op('aclnnRoll').params[3].inference).toBeDefined();
  expect(folder.op('aclnnLerp').params[3].inference).toBeDefined();
});
