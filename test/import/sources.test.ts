import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newOp } from '../../generator/cli/new.js';
import { readPage } from '../../generator/import/page/page.js';
import { MAX_SOURCE_BYTES } from '../../generator/import/sources.js';
import { loadModel } from '../../generator/model/load.js';
import { factsInRelease } from '../../generator/model/release-facts.js';
import { jsonLines } from '../support/cli.js';
import { scratch } from '../support/scratch.js';
import { SIGNATURES } from '../support/signatures.js';
import { captured, fixture, header, page, project } from './support.js';

test('a header alone gives its live, public ops, with what their comments say', () => {
  const folder = project();
  folder.import('8.1.RC1', { 'math/blend/op_api/aclnn_blend.h': fixture('aclnn_blend.h') });
  expect(loadModel(folder.opdefs).ops.map(({ source }) => source)).toEqual(['math/aclnnBlend.yaml']);
  expect(folder.op().params.map(({ direction }) => direction)).toEqual(['in', 'in', 'in', 'in', 'out']);
  expect(folder.param('cover').dtypes!['atlas-a2']).toEqual(['float32', 'float16']);
  expect(folder.op().products).toBeUndefined();
});

test('an output that is only a guess is marked', () => {
  const folder = project();
  folder.import('9.1.0', { 'a.h': header('const aclTensor* gradOut, const aclTensor* y, aclTensor* delta') });
  expect(folder.op().params.map(({ direction }) => direction)).toEqual(['in', 'in', 'out']);
  expect(folder.op().unread).toEqual(['9.1.0 a.h:1: the direction of delta, which is taken for an output']);
});

test('an op project gives the prototypes that the vendor generates from it', () => {
  const folder = project();
  folder.import('9.1.0', { 'ops.json': fixture('project.json') });
  const prototype = (symbol: string) =>
    folder.op(symbol).params.map(({ cType, name, direction }) => `${cType} ${name} ${direction}`);
  expect(prototype('aclnnScaleShiftCustom')).toEqual([
    'const aclTensor* x in',
    'const aclTensor* shiftByOptional in',
    'const aclTensorList* extras in',
    'double scale in',
    'char* roundModeOptional in',
    'const aclIntArray* axes in',
    'const aclTensor* out out',
  ]);
  expect(prototype('aclnnTallyCustom')).toEqual(['aclTensor* countsRef inout', 'const aclTensor* grandTotalOut out']);
  expect(
    folder
      .op('aclnnScaleShiftCustom')
      .params.map((param) => param.default)
      .slice(3, 5),
  ).toEqual([1.5, 'floor']);
  expect(folder.text('aclnnScaleShiftCustom')).toContain('dtype: x.dtype');
});

test('unreadable files are named, and stop nothing', () => {
  const folder = project();
  const { status, stderr } = folder.import('9.1.0', {
    'aclnnBlend.md': page(),
    'aclnnBinary.md': new Uint8Array([0xff, 0x00, 0x81, 0xff, 0xff]),
    'aclnnHuge.md': ' '.repeat(MAX_SOURCE_BYTES + 1),
    'aclnnDeep.md': `${page({ symbol: 'aclnnDeep' })}<table>${'<div>'.repeat(600)}`,
    'odd.h': `\n${header('const aclFuture* x', 'aclnnOdd')}`,
    'ops.json': '[{"op": "A",\n"output_desc": [}]',
  });
  expect(status).toBe(0);
  for (const report of [
    /aclnnBinary.md:1: .*not text/,
    /aclnnHuge.md:1: .*over the limit/,
    /aclnnDeep.md:1: .*nested/,
    /odd.h:2: .*aclFuture/,
    /ops.json:\d+: .*JSON/,
  ]) {
    expect(stderr).toMatch(report);
  }
  expect(loadModel(folder.opdefs).ops).toHaveLength(1);
});

test('where nothing is found, nothing is made', () => {
  const folder = project();
  expect(() => folder.import('9.1.0', { 'notes.md': '# Notes' })).toThrow('no op was found');
  expect(existsSync(folder.opdefs)).toBe(false);
});

test('a page saved in UTF-16 with CRLF, tabs, trailing spaces and lower-case dtypes reads the same', () => {
  const [clean, messy] = [project(), project()];
  const text = fixture('bullets.md');
  const saved = text
    .replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))
    .replace(/\n/g, ' \r\n')
    .replace(/FLOAT/g, 'float');
  clean.import('9.1.0', { 'a.md': text });
  messy.import('9.1.0', { 'a.md': Buffer.from(`\ufeff${saved}`, 'utf16le') });
  expect(messy.files()).toEqual(clean.files());
});

test('hostile names stay text, inside the folder', () => {
  const folder = project();
  const name = '*/ "`${x}` #: \'';
  const { stderr } = folder.import('9.1.0', {
    [`a b/op/docs/${name.replace('/', '')}\n.md`]: page({ dtypes: name }),
    'ops.json': JSON.stringify([
      { op: '../../Evil', output_desc: [] },
      { op: 'Evil', output_desc: [{ name }] },
    ]),
    'evil.h': header('const aclTensor* __proto__, aclTensor* out', 'aclnnEvil'),
    'odd.h': header('const aclTensor* constructor, int64_t null, aclTensor* toString', 'aclnnOdd'),
  });
  expect(Object.keys(folder.files()).sort()).toEqual([
    'general/aclnnBlend.yaml',
    'general/aclnnOdd.yaml',
    'opdef.schema.json',
    'vendor-facts.jsonl',
  ]);
  expect(folder.op().unread[0]).toContain('"`${x}` #: \'\n.md');
  expect(stderr.match(/not read: .*(must be letters|no usable name)/g)).toHaveLength(3);
});

test('a page with pieces cut out never crashes the reader', () => {
  const pages = ['tables.md', 'bullets.md', 'english.md', 'saved.txt'].map(fixture);
  const place = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.constantFrom(...pages), place, fc.nat(400), (text, at, length) => {
      const from = Math.floor(at * text.length);
      const { findings } = readPage(text.slice(0, from) + text.slice(from + length));
      return findings.every(({ statement }) => statement.params.every(({ name }) => /^\w+$/.test(name)));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('new starts a definition that loads, from a header or from nothing, and never overwrites', () => {
  const folder = project();
  const source = join(scratch({ 'a.h': fixture('aclnn_blend.h') }), 'a.h');
  const start = (symbol: string, from?: string) => captured(() => newOp(symbol, from, { opdefs: folder.opdefs }));
  expect(start('aclnnBlend', source).stdout).toBe(join(folder.opdefs, 'general/aclnnBlend.yaml'));
  expect(folder.op().params.map(({ name }) => name)).toEqual(['base', 'cover', 'maskOptional', 'dim', 'out']);
  start('aclnnFresh');
  folder.edit(/^# ?( *- |rules|summary|products| +message)/gm, '$1', 'aclnnFresh');
  expect(folder.op('aclnnFresh').checks.length).toBeGreaterThan(2);
  const before = folder.files();
  expect(() => start('aclnnFresh')).toThrow('already defined');
  expect(() => start('aclnnBlnd', source)).toThrow('did you mean aclnnBlend');
  expect(() => start('../aclnnUp')).toThrow("not an op's C name");
  expect(folder.files()).toEqual(before);
});

test.skipIf(!SIGNATURES.every(existsSync))(
  'the definitions agree with independently extracted prototypes',
  () => {
    const ops = new Map(loadModel().ops.map((op) => [op.symbol, op]));
    for (const file of SIGNATURES.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))) {
      const release = basename(file, '.jsonl');
      const rows = jsonLines(readFileSync(file, 'utf8'));
      const ours = rows.map(({ symbol, source }) => {
        const op = ops.get(symbol);
        const params = op?.releases.includes(release) ? factsInRelease(op, release).params : undefined;
        return { symbol, source, params: params?.map(({ cName, cType }) => ({ name: cName, type: cType })) };
      });
      expect(ours).toEqual(rows);
    }
  },
  60_000,
);
