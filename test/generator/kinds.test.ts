// Every command on single ops, helpers and the functions that node-cann itself calls.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareModels, compareReleasesOf } from '../../generator/diff/compare.js';
import { emitReference } from '../../generator/emit/reference.js';
import { Definitions, loadModel } from '../../generator/model/load.js';
import { cli, jsonLines } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const FILES = {
  'aclnnScale.yaml': 'op: aclnnScale\nparams: { x: tensor, out: { type: tensor, direction: out } }',
  'Scale.yaml': `aclop: Scale
inputs: { x: { dtypes: [float32, int8], formats: ND }, bias: { optional: true } }
attrs: { factor: { type: float, default: 1 }, pads: { type: intLists } }
outputs: { y: { shape: x.shape, dtype: x.dtype } }
rules: [{ require: factor > 0, message: factor must be positive }]`,
  'aclnnSize.yaml': 'helper: aclnnSize\nparams: { shape: ints, size: { type: uint64, direction: out } }',
  'aclrtPoke.yaml': `function: aclrtPoke
library: runtime
releases: [9.1.0]
params:
  stream: aclrtStream
  ranges: int64_t[][2]`,
};

const REGISTRATION = `REG_OP(Scale)
  .INPUT(x, TensorType({DT_FLOAT, DT_FLOAT16}))
  .OPTIONAL_INPUT(bias, TensorType::ALL())
  .OUTPUT(y, TensorType({DT_FLOAT}))
  .ATTR(factor, Float, 1.0f)
  .REQUIRED_ATTR(pads, ListListInt)
  .OP_END_FACTORY_REG(Scale)`;

const run = (args: string[], input?: string) => cli([...args, '--opdefs', scratch(FILES)], input);

function edited(file: keyof typeof FILES, from: string, to: string) {
  expect(FILES[file]).toContain(from);
  return scratch({ ...FILES, [file]: FILES[file].replace(from, to) });
}

describe('describe', () => {
  test('lists the two-phase ops alone, unless asked for more', () => {
    const listed = (...flags: string[]) => jsonLines(run(['describe', '--json', ...flags]).stdout);
    expect(listed().map(({ symbol }) => symbol)).toEqual(['aclnnScale']);
    const all = listed('--kind', 'all');
    expect(all.map(({ symbol, kind }) => `${kind} ${symbol}`)).toEqual([
      'op aclnnScale',
      'aclop Scale',
      'helper aclnnSize',
      'function aclrtPoke',
    ]);
    expect(all[1].params.map(({ role, type }: any) => `${role} ${type}`)).toEqual([
      'input tensor',
      'input tensor',
      'attr float',
      'output tensor',
    ]);
  });

  test('shows each kind by name', () => {
    const { stdout } = run(['describe', 'Scale', 'aclrtPoke']);
    expect(stdout).toMatch(/^Scale \(aclop.ops.scale\)[^]*attr intLists pads[^]*100000 unless factor > 0/);
    expect(stdout).toContain('aclError aclrtPoke(aclrtStream stream, int64_t ranges[][2])');
    expect(run(['describe', 'aclrtPoek']).stderr).toContain('did you mean aclrtPoke?');
  });
});

test('explain judges a single op as its wrapper does', () => {
  const x = { tensor: { shape: [1, 2, 3, 4], dtype: 'float32' } };
  const calls = [
    { op: 'Scale', args: [x, {}, {}, {}] },
    { op: 'Scale', args: [x, {}, { value: -1 }, {}] },
    { op: 'aclnnSize', args: [{ null: true }, {}] },
    { op: 'aclrtPoke', args: [] },
  ];
  expect(jsonLines(run(['explain', '-'], calls.map((call) => JSON.stringify(call)).join('\n')).stdout)).toMatchObject([
    { status: 0, outputs: [{ index: 3, shape: [1, 2, 3, 4], dtype: 'float32' }] },
    { status: 100000, param: 'factor' },
    { status: 161001, param: 'shape' },
    { error: expect.stringContaining('has no rules') },
  ]);
});

test('lint takes each kind by name, and reports on no other', () => {
  const opdefs = edited('aclrtPoke.yaml', 'aclrtStream', 'aclrtStraem');
  expect(cli(['lint', 'Scale', 'aclnnSize', '--opdefs', opdefs]).status).toBe(0);
  expect(cli(['lint', 'aclrtPoke', '--opdefs', opdefs]).stderr).toMatch(/:5:11: .*did you mean aclrtStream/);
});

test.each([
  ['aclrtStream', 'int x); system(y', /must be a C type/],
  ['aclrtStream', '{ type: size_t, direction: out }', /must be a pointer/],
  ['aclrtStream', '{ type: void*, length: ranges }', /names an integer input/],
  ['params:', 'calledFrom: typescript\nparams:', /a binding cannot pass ranges/],
])("a function's %s written as %j is refused", (from, to, message) => {
  const definitions = new Definitions(edited('aclrtPoke.yaml', from, to));
  definitions.model();
  expect(definitions.problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});

describe('diff', () => {
  const against = (folder: string) => compareModels(loadModel(scratch(FILES)), loadModel(folder), 'a', 'b');

  test.each([
    ['factor: {', 'gain: { type: int }, factor: {', /required input `gain`/],
    ['intLists', 'strings', /`pads` was removed or retyped/],
    ['bias:', 'offset:', /key `bias` was renamed/],
    [', int8', '', /lost int8/],
  ])("a single op's %s written as %j breaks callers", (from, to, text) => {
    const { changes } = against(edited('Scale.yaml', from, to));
    expect(changes).toContainEqual({ symbol: 'Scale', topic: 'caller', level: 'A', text: expect.stringMatching(text) });
  });

  test('a function that no program calls is listed apart', () => {
    expect(against(edited('aclrtPoke.yaml', 'aclrtStream', 'aclrtEvent'))).toMatchObject({
      bump: 'C',
      changes: [],
      functions: [{ symbol: 'aclrtPoke', topic: 'abi' }],
    });
    expect(compareReleasesOf(loadModel('opdefs/functions'), '8.1.RC1', '8.5.0').functions).toMatchObject([
      { symbol: 'aclFinalizeReference', text: 'added' },
      { symbol: 'aclsysGetVersionStr', text: 'added' },
    ]);
  });
});

describe('verify', () => {
  const verify = (registration: string) => {
    const install = scratch({ 'include/a.h': 'int f();', 'opp/built-in/op_proto/inc/ops.h': registration });
    return run(['verify', '--release', '9.1.0', join(install, 'include')]);
  };

  test("finds the install's registrations, and only notes a dtype", () => {
    expect(verify(REGISTRATION)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('single ops: 1 agree'),
      stderr: expect.stringContaining('does not list int8 for x'),
    });
  });

  test.each([
    ['OPTIONAL_INPUT', 'INPUT', 'its inputs are (x, bias) in the header, and (x, optional bias) in ours'],
    ['Float, 1.0f', 'Int, 1', 'factor is int in the header, and float in ours'],
    ['1.0f', '2.5', 'factor defaults to 2.5 in the header'],
    ['(pads', '(padding', 'the header requires the attribute padding'],
  ])('fails where %s is %s', (from, to, problem) => {
    expect(verify(REGISTRATION.replace(from, to))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(problem),
    });
  });
});

test.each([
  ['aclop', 'Scale', REGISTRATION, 'pads: { type: intLists }'],
  ['function', 'aclrtPoke', 'API aclError aclrtPoke(const char *name, void **out, int64_t r[][2]);', 'out: void**'],
  ['helper', 'aclnnSize', undefined, 'shape: ints'],
])('new starts a sound %s', (kind, symbol, header, expected) => {
  const folder = scratch(header ? { 'a.h': header } : {});
  const { stdout } = cli(['new', symbol, ...(header ? [join(folder, 'a.h')] : []), '--kind', kind, '--opdefs', folder]);
  expect(readFileSync(stdout.trim(), 'utf8')).toContain(expected);
  const definitions = new Definitions(folder);
  expect([definitions.find(symbol)?.kind, definitions.problems]).toEqual([kind, []]);
});

test('the reference has a page for each kind, and searches what programs call', () => {
  const pages = Object.fromEntries(emitReference(loadModel(scratch(FILES))).map(({ path, text }) => [path, text]));
  expect(pages['reference/single_ops.md']).toMatch(/aclop.ops.scale.execute\(\{ x: Tensor[^]*`pads`[^]*100000: factor/);
  expect(pages['reference/single_phase.md']).toContain('size(shape: Ints): number');
  expect(pages['reference/internal_functions.md']).toContain('- Library: runtime');
  const names = [...pages['reference/index.html'].matchAll(/^\{"name":"(.*?)"/gm)].map(([, name]) => name);
  expect(names).toEqual(['scale', 'aclop.ops.scale', 'size']);
});
