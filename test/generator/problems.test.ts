import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { listDefinitionFiles } from '../../generator/definition/files.js';
import { jsonSchemaText, SCHEMA_FILE } from '../../generator/definition/json-schema.js';
import { Definitions, loadModel } from '../../generator/model/load.js';
import { wrapperName } from '../../generator/definition/names.js';
import { PACKAGE_OPDEFS } from '../../generator/support/package-root.js';
import { scratch } from '../support/scratch.js';

const HEAD = `op: aclnnFoo
params:
  x: { type: tensor, dtypes: [float16] }
  bias: { type: tensor, optional: true }
  dims: ints
  out: { type: tensor, direction: out }
`;

function problemsIn(files: Record<string, string | Uint8Array>) {
  const definitions = new Definitions(scratch(files));
  definitions.model();
  return definitions.problems.map(
    ({ file, line, column, message }) => `${basename(file)}:${line}:${column} ${message}`,
  );
}

const ruleProblems = (condition: string) =>
  problemsIn({ 'a.yaml': `${HEAD}rules:\n  - require: ${JSON.stringify(condition)}\n    message: no\n` });

test('every problem is reported at once, with its place and a suggestion', () => {
  const text = `op: aclnnFoo
sumary: Typo.
products: [atlas-a22]
params:
  x: { type: tensor, dtypes: [flaot16], rnak: 2 }
  k: int46
rules:
  - require: x.rank > 0 && y.rank > 0
    message: no
  - require: x.dtype > 2
    message: no
`;
  expect(problemsIn({ 'a.yaml': text, 'b.yaml': 'op: aclnnFoo\nparams: {}\n' })).toEqual([
    'a.yaml:2:1 unknown key sumary; did you mean summary?',
    'a.yaml:3:12 unknown product atlas-a22; did you mean atlas-a2?',
    'a.yaml:5:31 unknown dtype flaot16; did you mean float16?',
    'a.yaml:5:41 unknown key rnak; did you mean rank?',
    'a.yaml:6:6 unknown type int46; did you mean int64?',
    'a.yaml:8:28 unknown parameter y; did you mean x?',
    'a.yaml:10:14 expected number, but this is dtype',
    expect.stringMatching(/^b.yaml:1:5 duplicate op aclnnFoo: it is also in .*a.yaml/),
  ]);
});

test.each([
  ['process.exit(1)', 'unknown parameter process'],
  ['x.constructor', 'a tensor has no constructor'],
  ["dims['constructor']", 'expected number'],
  ["dims.constructor('1')", 'has no method constructor'],
  ["import('node:fs')", 'not allowed'],
  ['(() => true)()', 'only a named function'],
  ['dims.every((d) => { return true })', 'not allowed'],
  ['`${x.rank}` === 1', 'not allowed'],
  ['(x = 1)', 'not allowed'],
  ['true; false', 'unexpected'],
  ['this', 'not allowed'],
  ["x.dtype === 'flot32'", 'unknown dtype flot32; did you mean float32?'],
  ['x.shape === 2', 'do not go together'],
  ['x.rank', 'expected boolean'],
  ['brodcastable(x.shape)', 'did you mean broadcastable?'],
  ['axis(1) > 0', 'axis takes 2 arguments, not 1'],
  ["on('atlas-a4')", 'unknown product atlas-a4'],
])('the rule %s is refused', (condition, expected) => {
  expect(ruleProblems(condition)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  ['a let that uses itself', `${HEAD}let: { a: a + a }\nrules: [{ require: a > 0, message: no }]`, 'too large'],
  ['an op that extends itself', `${HEAD}extends: aclnnFoo`, 'inherits from itself'],
  [
    'inference from an absent input',
    HEAD.replace('direction: out', 'direction: out, shape: bias.shape'),
    'bias is optional',
  ],
  ['a default of another type', HEAD.replace('dims: ints', 'dims: { type: ints, default: 1 }'), 'no default'],
  ['a later format', `format: 2\n${HEAD}`, 'upgrade'],
  ['a symbol that is a path', HEAD.replace('aclnnFoo', 'aclnnFoo/../../x'), 'must be a C name'],
  ['a name that is code', HEAD.replace('dims:', '"a){}":'), 'C identifier'],
  ['a change in an unlisted release', `${HEAD}releases: [9.1.0]\nchanges: { 9.0.0: {} }`, 'not among'],
  ['a message on a moved check', `${HEAD}rules: [{ use: out.shape, message: no }]`, 'takes no message'],
  [
    'a default format for a list',
    HEAD.replace('tensor, direction: out', 'tensors, direction: out, defaultFormat: ND'),
    'no defaultFormat',
  ],
  ['a quoted format', `format: '1'\n${HEAD}`, 'must be the number 1'],
  ['a no-break space', HEAD.replace('op: ', 'op:\u00a0'), 'no-break'],
  ['a stray byte', Buffer.concat([Buffer.from(`${HEAD}# `), Buffer.from([0xff])]), 'line 7 is not text'],
  ['an empty file', '', 'a definition is a mapping'],
  ['tabs', HEAD.replace('  x', '\tx'), 'indent with spaces'],
  ['deep nesting', `${HEAD}example: { x: ${'['.repeat(9999)}`, 'nested more than 64'],
  ['an alias of itself', `${HEAD}example: &a { x: *a }`, 'nested more than 64'],
  [
    'too many aliases',
    `a: &a [1]\nb: &b [${'*a,'.repeat(20)}]\nc: &c [${'*b,'.repeat(20)}]\nd: [${'*c,'.repeat(20)}]`,
    'aliases',
  ],
  ['a huge file', `${HEAD}#${'.'.repeat(1 << 20)}`, 'over the limit'],
  ['binary data', new Uint8Array([0xff, 0xff, 0xff, 0x01]), 'not text'],
])('%s is a problem', (_, content, expected) => {
  expect(problemsIn({ 'a.yaml': content })).toContainEqual(expect.stringContaining(expected));
});

describe('files as people save them', () => {
  const text = `${HEAD}summary: 滚动\n`;
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF and trailing spaces', text.replaceAll('\n', ' \t\r\n')],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16 with no mark', utf16.subarray(2)],
    ['GBK', Buffer.concat([Buffer.from(`${HEAD}summary: `), Buffer.from([0xb9, 0xf6, 0xb6, 0xaf])])],
    ['upper-case dtypes', text.replace('float16', 'FLOAT16')],
  ])('%s', (_, content) => {
    const [op] = loadModel(scratch({ 'a.yaml': content })).ops;
    expect([op.summary, op.params[0].dtypes?.['atlas-a2']]).toEqual(['滚动', ['float16']]);
  });
});

test('names are mechanical', () => {
  const symbols = [
    'aclnnInplaceLerp',
    'aclnnNLLLoss',
    'aclnnLSTM',
    'aclnnSWhere',
    'aclnnVar',
    'aclRfft1D',
    'aclnnL1Loss',
    'aclnnFFNV2',
  ];
  expect(symbols.map(wrapperName)).toEqual([
    'inplaceLerp',
    'nllLoss',
    'lstm',
    'sWhere',
    'var',
    'rfft1D',
    'l1Loss',
    'ffnv2',
  ]);
});

test('the JSON Schema is current (npm run schema), fits the definitions and refuses a typo', () => {
  const text = readFileSync(join(PACKAGE_OPDEFS, SCHEMA_FILE), 'utf8');
  expect(text).toBe(jsonSchemaText());
  const fits = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(text));
  const misfits = listDefinitionFiles(PACKAGE_OPDEFS).filter(
    (path) => !fits(parse(readFileSync(join(PACKAGE_OPDEFS, path), 'utf8'))),
  );
  expect(misfits).toEqual([]);
  expect(fits(parse(HEAD.replace('dtypes', 'dtyeps')))).toBe(false);
});
