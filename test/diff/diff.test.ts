import { describe, expect, test } from 'vitest';
import { compareModels, compareReleasesOf } from '../../generator/diff/compare.js';
import { asMarkdown } from '../../generator/diff/markdown.js';
import { loadModel } from '../../generator/model/load.js';
import { cli } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const OUT = { type: 'tensor', direction: 'out', shape: 'x.shape', dtype: 'x.dtype' };
const MODE = { type: 'int64', default: 1, values: { none: 0, mean: 1 } };
const PARAMS = { x: { type: 'tensor', dtypes: ['float16', 'float32'] }, y: 'tensor', mode: MODE, out: OUT };
const SIX = { x: 'tensor', b: 'int64', c: 'int64', d: 'int64', e: 'int64', f: 'int64' };
const SEVEN = { ...SIX, g: 'int64' };
const OPTIONAL = { type: 'tensor', optional: true };
const { x, y } = PARAMS;

function folderOf(...definitions: object[]) {
  return scratch(Object.fromEntries(definitions.map((data, index) => [`${index}.yaml`, JSON.stringify(data)])));
}

function op(params: object = PARAMS, rest: object = {}) {
  return { op: 'aclnnFoo', summary: 'Does foo.', products: ['atlas-a2', 'atlas-a3'], params, ...rest };
}

function compare(before: object, after: object) {
  return compareModels(loadModel(folderOf(before)), loadModel(folderOf(after)), 'a', 'b');
}

function breaks(before: object, after: object) {
  return compare(before, after)
    .changes.filter(({ topic }) => topic === 'caller')
    .map(({ text }) => text);
}

describe('between folders', () => {
  test.each<[string, object, object, string]>([
    ['op renamed', op(), op(PARAMS, { op: 'aclnnBar' }), 'renamed `aclnnBar`'],
    ['op removed', op(), op(SIX, { op: 'aclnnBar' }), 'it was removed'],
    ['inputs reordered', op(), op({ y, x, mode: MODE, out: OUT }), 'reordered to `(y, x, mode)`'],
    ['input added', op(), op({ ...PARAMS, k: 'int64' }), 'required input `k`'],
    ['optional input inserted', op(), op({ x, z: OPTIONAL, y, mode: MODE, out: OUT }), '`z` was added before'],
    ['input removed', op(), op({ x, mode: MODE, out: OUT }), '`y` was removed'],
    ['input retyped', op(), op({ ...PARAMS, y: 'ints' }), 'from tensor to ints'],
    ['input narrowed', op(SIX), op({ ...SIX, b: 'int32' }), 'from int64 to int32'],
    ['key renamed', op(SEVEN), op({ ...SIX, h: 'int64' }), 'key `g` was renamed `h`'],
    ['seventh input', op(SIX), op({ ...SIX, g: OPTIONAL }), 'as one object'],
    ['default removed', op(), op({ ...PARAMS, mode: { ...MODE, default: undefined } }), 'default of `mode`, `1`, was'],
    ['default changed', op(), op({ ...PARAMS, mode: { ...MODE, default: 0 } }), 'from `1` to `0`'],
    ['optional made required', op({ ...PARAMS, y: OPTIONAL }), op(), '`y` became required'],
    ['mode lost', op(), op({ ...PARAMS, mode: { ...MODE, values: { mean: 1 } } }), 'lost the named mode `none`'],
    ['mode renumbered', op(), op({ ...PARAMS, mode: { ...MODE, values: { none: 2, mean: 1 } } }), 'from 0 to 2'],
    ['inference lost', op(), op({ ...PARAMS, out: { type: 'tensor', direction: 'out' } }), 'no longer inferred'],
    ['result dtype', op(), op({ ...PARAMS, out: { ...OUT, dtype: 'bool' } }), 'inferred dtype of `out`'],
    ['result order', op({ x, a: OUT, b: OUT }), op({ x, b: OUT, a: OUT }), 'to `(b: tensor, a: tensor)`'],
    ['result added', op(), op({ ...PARAMS, more: OUT }), 'the result changed'],
    [
      'dtype lost',
      op(),
      op({ ...PARAMS, x: { ...x, dtypes: { all: x.dtypes, 'atlas-a3': ['-float16'] } } }),
      'lost float16 on atlas-a3',
    ],
    ['product lost', op(), op(PARAMS, { products: 'atlas-a2' }), 'lost atlas-a3'],
    [
      'helper retyped',
      { helper: 'aclnnH', params: { a: 'ints' } },
      { helper: 'aclnnH', params: { a: 'bool' } },
      'arguments',
    ],
  ])('%s breaks callers', (_, before, after, text) => {
    expect(breaks(before, after)).toEqual([expect.stringContaining(text)]);
    expect(compare(before, after).bump).toBe('A');
  });

  const rule = (name: string, message: string) => ({ rules: [{ require: `${name}.rank > 1`, message }] });

  test.each<[string, object, object, string | null]>([
    ['nothing', op(), op(), null],
    ['a message reworded', op(PARAMS, rule('y', 'a')), op(PARAMS, rule('y', 'b')), null],
    ['a rule gained', op(), op(PARAMS, rule('y', 'a')), 'C'],
    ['const', op(), op({ ...PARAMS, y: { type: 'tensor', const: false } }), 'C'],
    ['int for int32', op({ x, k: 'int32' }), op({ x, k: 'int' }), 'C'],
    ['a dtype gained', op(), op({ ...PARAMS, x: { ...x, dtypes: [...x.dtypes, 'int8'] } }), 'B'],
    ['a default gained', op(SIX), op({ ...SIX, f: { type: 'int64', default: 1 } }), 'B'],
    ['inference gained', op({ x, out: { type: 'tensor', direction: 'out' } }), op({ x, out: OUT }), 'B'],
    ['an optional input at the end', op(), op({ ...PARAMS, z: OPTIONAL }), 'A'],
    ['a wider integer', op({ x, k: 'int32' }), op({ x, k: 'int64' }), 'A'],
    ['keys reordered', op(SEVEN), op({ g: 'int64', ...SIX }), 'A'],
  ])('%s breaks no caller', (_, before, after, bump) => {
    expect(breaks(before, after)).toEqual([]);
    expect(compare(before, after).bump).toBe(bump);
  });

  test('a positional input that is renamed takes its rules along', () => {
    const report = compare(op(PARAMS, rule('y', 'a')), op({ x, other: y, mode: MODE, out: OUT }, rule('other', 'a')));
    expect(report.changes).toEqual([
      { symbol: 'aclnnFoo', topic: 'cosmetic', level: 'C', text: '`y` was renamed `other`' },
    ]);
  });

  test('a change to one release alone is found', () => {
    const releases = ['9.0.0', '9.1.0'];
    const changes = { '9.0.0': { params: { x: { dtypes: ['-float16'] } } } };
    expect(compare(op(PARAMS, { releases }), op(PARAMS, { releases, changes })).changes).toMatchObject([
      { topic: 'caller', text: 'dtypes of `x`: lost float16', releases: ['9.0.0'] },
    ]);
  });

  test("a definition's text cannot leave its code span", () => {
    const after = op({ x, s: { type: 'string', default: 'a`\n# b' } });
    expect(asMarkdown(compare(op({ x, s: 'string' }), after))).toContain('`` "a`\\n# b" ``');
  });
});

describe('between releases', () => {
  const named = (symbol: string, releases: string[], rest = {}) => op(PARAMS, { op: symbol, releases, ...rest });
  const gains = { changes: { '9.0.0': { params: { x: { dtypes: ['-float16'] } } } } };
  const definitions = [
    named('aclnnOld', ['8.1.RC1', '9.0.0']),
    named('aclnnNew', ['9.1.0']),
    named('aclnnBack', ['8.1.RC1', '9.1.0']),
    named('aclnnOne', ['9.0.0', '9.1.0'], gains),
    named('aclnnTwo', ['9.0.0', '9.1.0'], { ...gains, rules: [{ require: 'mode < 2', message: 'm', since: '9.1.0' }] }),
  ];

  test('absence from partial sources is neither removal nor addition', () => {
    const report = compareReleasesOf(loadModel(folderOf(...definitions)), '9.0.0', '9.1.0');
    expect(report).toMatchObject({
      bump: 'B',
      added: ['aclnnNew'],
      removed: [],
      notInSources: ['aclnnOld'],
      backInSources: ['aclnnBack'],
    });
    expect(asMarkdown(report)).toContain('- [B] dtypes of `x`: gained float16 (2 ops):\n  aclnnOne, aclnnTwo\n');
    expect(asMarkdown(report)).toContain('- [C] aclnnTwo: gained the rule `require mode < 2`\n');
  });

  test('absence from a whole toolkit is removal', () => {
    const model = loadModel(folderOf(...definitions, { completeReleases: ['9.1.0'] }));
    expect(compareReleasesOf(model, '9.0.0', '9.1.0')).toMatchObject({
      bump: 'A',
      removed: ['aclnnOld'],
      notInSources: [],
    });
  });

  test('a change of width is one of ABI, and a change of name or const is cosmetic', () => {
    const changes = { '9.0.0': { params: { mode: { type: 'int32' }, y: { cName: 'other', const: false } } } };
    const report = compareReleasesOf(
      loadModel(folderOf(named('aclnnFoo', ['9.0.0', '9.1.0'], { changes }))),
      '9.0.0',
      '9.1.0',
    );
    expect(report.changes.map(({ topic, text }) => `${topic}: ${text}`)).toEqual([
      'cosmetic: `other` was renamed `y`',
      'cosmetic: `y` changed from `aclTensor*` to `const aclTensor*`',
      'abi: `mode` changed from `int32_t` to `int64_t`',
    ]);
    expect(report.bump).toBe('A');
  });

  test('the command exits 0 with a report, and 2 where it has nothing to compare', () => {
    const folder = folderOf(...definitions);
    const report = cli(['diff', '9.1.0', '9.0.0', '--json', '--opdefs', folder]);
    expect([report.status, JSON.parse(report.stdout).bump]).toEqual([0, 'A']);
    expect(cli(['diff', folder, folder])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no part need rise'),
    });
    expect(cli(['diff', '9.0.0', '7.0.0', '--opdefs', folder])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('7.0.0 has not been imported'),
    });
    expect(cli(['diff', '9.0.0', folder])).toMatchObject({ status: 2, stderr: expect.stringContaining('one of each') });
  });
});
