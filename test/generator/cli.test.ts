import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, jsonLines } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const FOO =
  'op: aclnnFoo\nparams: { x: tensor, out: { type: tensor, direction: out, shape: x.shape, dtype: x.dtype } }\n';

test('generate is checked by --check, and a failed one leaves the output whole', () => {
  const root = scratch({ 'opdefs/aclnnFoo.yaml': FOO });
  const generate = (...flags: string[]) => cli(['generate', '--opdefs', join(root, 'opdefs'), ...flags]);
  const wrappers = () => readFileSync(join(root, 'generated/ops/general.ts'), 'utf8');
  expect(generate('--check').status).toBe(1);
  expect(generate().status).toBe(0);
  expect(generate('--check').status).toBe(0);
  const before = wrappers();
  writeFileSync(join(root, 'opdefs/aclnnFoo.yaml'), FOO.replace('x.shape', 'x.shap'));
  expect(generate()).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/aclnnFoo.yaml:2:\d+: error: .*shape\?/),
  });
  expect(wrappers()).toBe(before);
});

test.each([
  [['--help'], 0],
  [['lint', '--help'], 0],
  [[], 2],
  [['frobnicate'], 2],
  [['describe', '--release', 'soon'], 2],
  [['lint', '--opdefs', 'no such folder'], 1],
  [['explain', 'no such file'], 1],
])('%j exits with %i and no stack trace', (args, status) => {
  expect(cli(args)).toMatchObject({ status, stderr: expect.not.stringContaining('    at ') });
});

test('describe says where an op is unconfirmed', () => {
  const described = (...args: string[]) => cli(['describe', 'aclnnMlaPrologV3WeightNz', ...args]).stdout;
  expect(described()).toContain('unconfirmed in 9.2.0-beta.2: its newest known prototype is of 9.1.0');
  expect(described('--release', '9.0.1')).not.toContain('unconfirmed');
  expect(JSON.parse(described('--release', '9.1.1', '--json')).unconfirmedIn).toEqual(['9.1.1']);
  expect(cli(['describe', 'aclnnRoll']).stdout).not.toContain('unconfirmed');
});

test('describe --json gives the prototype', () => {
  const [roll] = jsonLines(cli(['describe', 'aclnnRoll', '--json']).stdout);
  expect(roll).toMatchObject({ symbol: 'aclnnRoll', name: 'roll', simulated: true });
  expect(roll.params[3]).toMatchObject({ name: 'out', cType: 'aclTensor*', direction: 'out' });
  expect(roll.params[0].dtypes['atlas-inference']).not.toContain('bfloat16');
  expect(roll.params[3].dtypes).toEqual(roll.params[0].dtypes);
});

test('explain answers each line, and goes on past a bad one', () => {
  const x = { name: 'x', tensor: { shape: [4, 2], dtype: 'float32' } };
  const roll = (dims: object, op = 'aclnnRoll') =>
    JSON.stringify({ op, args: [x, { ints: [1] }, dims, { name: 'out' }] });
  const input = [
    roll({ ints: [0] }),
    roll({ ints: [5] }),
    roll({}, 'aclnnRol'),
    '{',
    roll({ value: 1 }),
    roll({ null: true }),
  ];
  const { stdout, status } = cli(['explain', '-'], input.join('\r\n'));
  expect(jsonLines(stdout)).toEqual([
    { status: 0, outputs: [{ index: 3, shape: [4, 2], dtype: 'float32' }] },
    { status: 161002, param: 'dims', message: 'aclnnRoll: dims[0] is 5, but x has 2 axes (allowed: -2 to 1)' },
    { error: 'line 3: unknown op aclnnRol; did you mean aclnnRoll?' },
    { error: expect.stringContaining('line 4: not JSON') },
    { error: expect.stringContaining('line 5: dims has type ints') },
    { status: 161001, param: 'dims', message: 'aclnnRoll: dims must not be null' },
  ]);
  expect(status).toBe(1);
});

test('explain refuses a line that is too long, and goes on', () => {
  const call = (ints: string) =>
    `{"op":"aclnnRoll","args":[{"tensor":{"shape":[4],"dtype":"float32"}},{"ints":[${ints}]},{},{}]}\n`;
  const { status, stdout } = cli(['explain', '-'], `\n${call(`${'1,'.repeat(1 << 19)}1`)}${call('1')}`);
  expect(jsonLines(stdout)).toMatchObject([
    { error: expect.stringMatching(/^line 2: it has \d+ characters, over the limit of 1048576$/) },
    { status: 0 },
  ]);
  expect(status).toBe(1);
});

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(cli(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('a warning shows in every lint, and stops nothing', () => {
  const opdefs = join(scratch({ 'opdefs/aclnnFoo.yaml': FOO.replace('direction: out, ', '') }), 'opdefs');
  const warned = { status: 0, stderr: expect.stringContaining('warning: out is taken as an input') };
  expect([1, 2].map(() => cli(['lint', '--opdefs', opdefs]))).toMatchObject([warned, warned]);
  expect(cli(['describe', '--opdefs', opdefs]).status).toBe(0);
});
