import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { editYaml } from '../../generator/import/merge/yaml-edit.js';
import { fixture, header, page, project } from './support.js';

const MORE = 'FLOAT16、FLOAT、INT8';

function imported(options = {}) {
  const folder = project();
  folder.import('9.1.0', { 'a.md': page(options) });
  return folder;
}

const onA2 = (folder: ReturnType<typeof project>, release: string, symbol?: string) =>
  folder.facts(release, symbol).params[0].dtypes!['atlas-a2']!.toSorted().join(' ');

test('the same import twice changes nothing, with or without edits', () => {
  const folder = project();
  const files = { 'a.md': fixture('tables.md'), 'a.h': fixture('aclnn_blend.h') };
  folder.import('9.1.0', files);
  folder.edit(/unread:[^]*/, '# Checked against the code.\n');
  folder.edit(/ {2}- use: axis.*\n/, '');
  folder.edit('rank: 1..4', 'rank: 2..3');
  const before = folder.files();
  expect(folder.import('9.1.0', files).stdout).toContain('0 added, 0 changed, 2 unchanged');
  expect(folder.files()).toEqual(before);
});

test('a new release adds lines and leaves the rest, and its amendments follow a corrected main list', () => {
  const folder = imported();
  folder.edit('params:', "summary:   'Mine.'   # kept\n\n# above\nparams:");
  const before = folder.text();
  folder.import('9.2.0', { 'a.md': page({ dtypes: MORE, input: 'self' }) });
  expect(folder.text()).toBe(
    `${before.replace('[9.1.0]', '[9.1.0, 9.2.0]')}changes:\n  9.2.0:\n    params:\n      x: { cName: self, dtypes: [+int8] }\n`,
  );
  folder.edit('[float32, float16]', '[float16]');
  expect([onA2(folder, '9.1.0'), onA2(folder, '9.2.0')]).toEqual(['float16', 'float16 int8']);
});

test("the vendor's change to an unedited fact is applied beside an edit", () => {
  const folder = imported();
  folder.edit('rank: 1..4', 'rank: 2');
  expect(folder.import('9.1.0', { 'a.md': page({ dtypes: MORE, a3: '×' }) }).status).toBe(0);
  expect(folder.op().products).toEqual(['atlas-a2']);
  expect([folder.param('x').ranks, onA2(folder, '9.1.0')]).toEqual([[2], 'float16 float32 int8']);
});

test.each(['9.1.0', '9.2.0'])('a clash in %s is reported once, and neither side is lost', (release) => {
  const folder = imported();
  folder.edit('rank: 1..4', 'rank: 2');
  const files = { 'a.md': page({ rank: '1-8' }) };
  const clash = `clash in ${release}: x's rank: the definition keeps 2, but the vendor now says 1..8`;
  expect(folder.import(release, files)).toMatchObject({ status: 1, stderr: expect.stringContaining(clash) });
  expect([folder.param('x', release).ranks, folder.op().unread]).toEqual([[2], [clash]]);
  expect(folder.import(release, files).status).toBe(0);
});

test("an edited list of dtypes takes the vendor's change too, and says so", () => {
  const folder = imported();
  folder.edit('[float32, float16]', '[float16, int64]');
  expect(folder.import('9.2.0', { 'a.md': page({ dtypes: MORE }) }).stderr).toContain("clash in 9.2.0: x's dtypes");
  expect(onA2(folder, '9.2.0')).toBe('float16 int64 int8');
});

test('absence is not removal: of an op, a page or a row of the product table', () => {
  const folder = imported();
  folder.import('9.1.0', { 'other.md': page({ symbol: 'aclnnOther' }) });
  folder.import('9.2.0', { 'a.h': header('const aclTensor* x, aclTensor* out') });
  folder.import('8.5.0', { 'a.md': page({ a3: '' }) });
  expect(folder.op()).toMatchObject({
    releases: ['8.5.0', '9.1.0', '9.2.0'],
    changes: {},
    products: ['atlas-a2', 'atlas-a3'],
  });
});

test('imports in any order mean the same, with headers and pages apart', () => {
  const runs = [
    ['9.1.0', { 'a.md': page({ input: 'typo' }) }],
    ['9.1.0', { 'a.h': header('const aclTensor* self, const aclTensor* out') }],
    ['8.5.0', { 'a.md': page({ dtypes: 'FLOAT', a3: '×' }) }],
    ['8.1.RC1', { 'a.h': header('const aclTensor* input, aclTensor* out') }],
    ['9.2.0', { 'a.h': header('const aclTensor* self, int32_t mode, aclTensor* out') }],
  ] as const;
  const meaningAfter = (order: readonly (typeof runs)[number][]) => {
    const folder = project();
    for (const [release, files] of order) expect(folder.import(release, files).status).toBe(0);
    return [undefined, ...folder.op().releases].map((release) => {
      const { products, params } = folder.facts(release);
      return [
        products,
        params.map(({ name, cName, cType, direction, ranks, dtypes }) => [
          name,
          cName,
          cType,
          direction,
          ranks,
          dtypes?.['atlas-a2']?.toSorted(),
        ]),
      ];
    });
  };
  const expected = meaningAfter(runs);
  fc.assert(
    fc.property(fc.shuffledSubarray([...runs], { minLength: runs.length }), (order) => {
      expect(meaningAfter(order)).toEqual(expected);
    }),
    { seed: 1, numRuns: 5 },
  );
});

test("another release never changes callers' parameters, and a new one is marked", () => {
  const folder = project();
  folder.import('9.0.0', { 'a.h': header('const aclTensor* x, int32_t size, aclTensor* out') });
  folder.import('9.3.0', { 'a.h': header('const aclTensor* self, int64_t size, bool fast, aclTensor* out') });
  expect(folder.op().params.map(({ name }) => name)).toEqual(['x', 'size', 'out']);
  expect(folder.facts('9.3.0').params.map(({ cType, cName }) => `${cType} ${cName}`)).toEqual([
    'const aclTensor* self',
    'int64_t size',
    'bool fast',
    'aclTensor* out',
  ]);
  expect(folder.op().unread[0]).toContain('what to pass for fast');
});

test('a rename that would break a handwritten rule goes under changes', () => {
  const folder = imported();
  folder.edit(/$/, 'rules:\n  - use: notEmpty(x)\n');
  expect(folder.import('9.1.0', { 'a.md': page({ input: 'self' }) }).stderr).toContain('left as they were');
  expect(folder.param('x', '9.1.0').cName).toBe('self');
});

test('inherited facts are overridden in the op, and its family and heirs keep their meaning', () => {
  const family =
    'family: tests\nproducts: a2-a3\nparams:\n  x: { rank: 1..4, dtypes: [float16, float32] }\n  out: { direction: out, rank: 1, dtypes: bool }\n';
  const member = (symbol: string, parent: string) =>
    `op: ${symbol}\nextends: ${parent}\nreleases: [9.1.0]\nparams:\n  x: tensor # mine\n  out: tensor\n`;
  const folder = project({
    'family.yaml': family,
    'deep/renamed.yml': member('aclnnBlend', 'tests'),
    'aclnnHeir.yaml': member('aclnnHeir', 'aclnnBlend'),
  });
  folder.import('9.1.0', { 'a.md': page() });
  expect(folder.text()).toBe(member('aclnnBlend', 'tests'));
  folder.import('9.1.0', { 'a.md': page({ dtypes: MORE }) });
  expect(folder.text()).toContain('x: { type: tensor, dtypes: [+int8] } # mine');
  expect([folder.files()['family.yaml'], onA2(folder, '9.1.0', 'aclnnHeir')]).toEqual([family, 'float16 float32']);
});

test('a definition that import did not make counts as edited, and keeps its line ends', () => {
  const mine =
    'op: aclnnBlend\r\nparams:\r\n  x: { type: tensor, dtypes: int64 }\r\n  out: { type: tensor, direction: out }\r\n';
  const folder = project({ 'aclnnBlend.yaml': mine });
  expect(folder.import('9.1.0', { 'a.md': page() }).stderr).toMatch(/keeps its own .*x\.dtypes/);
  expect(folder.text()).toBe(mine.replace('params', 'releases: [9.1.0]\r\nparams'));
});

test('nothing is written where a definition or the record is broken, or a file cannot be made', () => {
  const breakages = {
    'aclnnBad.yaml': /aclnnBad.yaml:1/,
    'vendor-facts.jsonl': /vendor-facts.jsonl:1: .*damaged/,
    math: /EEXIST|ENOTDIR/,
  };
  for (const [path, message] of Object.entries(breakages)) {
    const folder = imported();
    writeFileSync(join(folder.opdefs, path), '<<<<<<< HEAD');
    const before = folder.files();
    expect(() =>
      folder.import('9.2.0', { 'a.md': page(), 'math/b/docs/b.md': page({ symbol: 'aclnnOther' }) }),
    ).toThrow(message);
    expect(folder.files()).toEqual(before);
  }
});

test('editing YAML keeps every comment, and the meaning of aliases', () => {
  const text = `# one\nparams:\n  a: &same { rank: 1 } # two\n  b: *same\n  c:\n    # three\n    dtypes:\n      all: [x] # four\n    rank: 2\nrules:\n  - use: p # five\n  - use: q\n`;
  const param = fc.oneof(
    fc.constant('tensor'),
    fc.record(
      { rank: fc.nat(2), dtypes: fc.constantFrom('y', ['+x'], { all: ['x'], 'a, b': 'any' }) },
      { requiredKeys: ['rank'] },
    ),
  );
  const params = fc.uniqueArray(fc.tuple(fc.constantFrom('a', 'b', 'c', 'd'), param), {
    minLength: 1,
    selector: ([name]) => name,
  });
  const rules = fc.shuffledSubarray([{ use: 'p' }, { use: 'q' }, { use: 'r(a, b)', status: 1 }]);
  fc.assert(
    fc.property(params, rules, (entries, list) => {
      const data = { params: Object.fromEntries(entries), rules: list };
      const edited = editYaml(text, data)!;
      expect(parse(edited)).toEqual(data);
      expect(Object.keys(parse(edited).params)).toEqual(Object.keys(data.params));
      expect(edited.match(/# \w+/g)!.sort()).toEqual(text.match(/# \w+/g)!.sort());
    }),
    { seed: 1, numRuns: 100 },
  );
});
