import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RECORD_FILE } from '../../generator/import/record.js';
import { header, page, project } from './support.js';

const T = 'const aclTensor*';
const INPUTS = [...'abcdef'].map((name) => `${T} ${name}`).join(', ');
const OLD = { 'a.h': header(`${INPUTS}, bool flag, double clip, aclTensor* out`) };
const NEW = { 'a.h': header(`${INPUTS.replace('* a', '* first')}, ${T} clipOptional, aclTensor* out`) };
const FAMILY =
  'family: clipped\nparams:\n  flag: { type: bool, default: false }\n  clip: { type: double, default: 1 }\n';

function withFamily(summary: string) {
  const folder = project({ 'family.yaml': FAMILY });
  folder.import('8.5.0', OLD);
  folder.edit('params:', `${summary}extends: clipped\nparams:`);
  return folder;
}

const namesOf = ({ params }: { params: readonly { name: string }[] }) => params.map(({ name }) => name).join(' ');
const declared = ({ params }: { params: readonly { cType: string; cName: string }[] }) =>
  header(params.map(({ cType, cName }) => `${cType} ${cName}`).join(', '));

test.each(['9.0.0', '9.1.0', '9.2.0'])(
  'a finished op keeps its calls in %s, and takes the new input too',
  (release) => {
    const folder = withFamily('summary: Clips.\n');
    expect(folder.import(release, NEW).status).toBe(0);
    expect(namesOf(folder.op())).toBe('a b c d e f clipOptional flag clip out');
    expect([folder.facts('8.5.0'), folder.facts(release)].map(declared)).toEqual([OLD['a.h'], NEW['a.h']]);
    expect(declared(folder.facts())).toBe(declared(folder.facts('9.1.0')));
    expect(folder.op().unread).toEqual([]);
    const before = folder.files();
    folder.import(release, NEW);
    expect(folder.files()).toEqual(before);
  },
);

test("an op that nobody has finished takes 9.1.0's parameters, whatever its family gives the old ones", () => {
  const folder = withFamily('');
  expect(folder.import('9.1.0', NEW).status).toBe(0);
  expect(namesOf(folder.op())).toBe('first b c d e f clipOptional out');
  expect(declared(folder.facts('8.5.0'))).toBe(OLD['a.h']);
});

test('a number that becomes a tensor under the same name is another parameter', () => {
  const folder = withFamily('summary: Clips.\n');
  const changed = header(`${INPUTS}, bool flag, ${T} clip, aclTensor* out`);
  expect(folder.import('9.1.0', { 'a.h': changed }).status).toBe(0);
  expect(declared(folder.facts('9.1.0'))).toBe(changed);
  expect(namesOf(folder.facts('9.1.0'))).toContain('clipTensor');
  expect(folder.op().unread.join()).toMatch(/^[^,]*what to pass for clip, which 9.1.0 has[^,]*$/);
});

test('a finished definition gets no limit where it had none', () => {
  const folder = project();
  folder.import('9.1.0', { 'a.md': page({ rank: '-' }) });
  folder.edit('params:', 'summary: Tests.\nparams:');
  const before = folder.text();
  folder.import('9.1.0', { 'a.md': page({ rank: '2' }) });
  expect(folder.text()).toBe(before);
});

test.each([
  ['a finished definition', 'summary: Tests.\n', [1]],
  ['another', '', [3]],
])('what an earlier importer read differently, in %s', (_, summary, ranks) => {
  const folder = project();
  folder.import('9.1.0', { 'a.md': page({ rank: '1' }) });
  folder.edit('params:', `${summary}# Mine.\nparams:`);
  writeFileSync(join(folder.opdefs, RECORD_FILE), folder.files()[RECORD_FILE].replace(/,"reader":\d+/, ''));
  folder.import('9.1.0', { 'a.md': page({ rank: '[TND]' }) });
  expect(folder.param('x').ranks).toEqual(ranks);
  folder.edit(/rank: \d/, 'rank: 3 ');
  folder.import('9.1.0', { 'a.md': page({ rank: '2' }) });
  expect(folder.param('x').ranks).toEqual([2]);
});

test('an output that was inferred as its only dtype stays inferred when the vendor allows another', () => {
  const folder = project();
  folder.import('9.1.0', { 'a.md': page() });
  folder.edit('params:', 'summary: Tests.\nparams:');
  folder.import('9.1.0', { 'a.md': page().replace('BOOL', 'BOOL、INT8') });
  expect(folder.op().params[1]).toMatchObject({
    resultDtype: { value: 'bool' },
    dtypes: { 'atlas-a2': { length: 2 } },
  });
});

test('a parameter that a rule needs does not become optional', () => {
  const folder = project();
  folder.import('9.1.0', { 'a.h': header(`${T} x, aclTensor* out`) });
  folder.edit('direction: out', 'direction: out, shape: x.shape');
  expect(folder.import('9.1.0', { 'a.h': header(`${T} xOptional, aclTensor* out`) }).stderr).toContain('left as they');
  expect(folder.param('x', '9.1.0')).toMatchObject({ cName: 'xOptional', optional: false });
});

test('where a definition stands in the way, the message points at it', () => {
  const folder = withFamily('summary: Clips.\n');
  appendFileSync(join(folder.opdefs, 'family.yaml'), '  clipOptional: { default: 1 }\n');
  expect(folder.import('9.1.0', NEW).stderr).toMatch(/family.yaml:5:\d+: 1 is no default/);
});
