// `node-cann build` in a project of its own. scripts/check-package runs the same example from the tarball.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';
import { scratch } from '../support/scratch.js';

const BIN = join(PACKAGE_ROOT, 'bin/node-cann.js');
const DEFINITION = 'op: aclnnTwice\nparams: { x: tensor, out: { type: tensor, direction: out } }\n';

function project(files: Record<string, string> = {}) {
  const cwd = scratch(files);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(PACKAGE_ROOT, join(cwd, 'node_modules/node-cann'));
  const run = (program: string, args: string[], env = {}) =>
    spawnSync(program, args, { cwd, encoding: 'utf8', env: { ...process.env, VITEST: '', ...env } });
  return {
    cwd,
    run,
    build: (args: string[] = [], env = {}) => run(process.execPath, [BIN, 'build', ...args], env),
    evaluate: (source: string, env = {}) => run(process.execPath, ['--input-type=module', '-e', source], env),
    read: (path: string) => readFileSync(join(cwd, path), 'utf8'),
  };
}

test('the example builds, computes among built-in ops, and passes its generated tests', () => {
  const { cwd, run, build, evaluate, read } = project();
  cpSync(join(PACKAGE_ROOT, 'examples/custom-op'), cwd, { recursive: true });
  const definition = read('opdefs/general/aclnnSnakeCustom.yaml');
  expect(build(['op_host'])).toMatchObject({ status: 0 });
  expect(read('opdefs/general/aclnnSnakeCustom.yaml')).toBe(definition);
  expect(run(process.execPath, ['main.js']).stderr).toContain('Set ASCEND_CUSTOM_OPP_PATH');

  const { scripts } = JSON.parse(read('package.json'));
  expect(run('sh', ['-c', scripts['build:simulator']])).toMatchObject({ status: 0 });
  const expected = [0, 1, 0.5, 1.5].map((x) => (-(x + Math.sin(2 * x) ** 2 / 2)).toFixed(4)).join(' ');
  expect(run('sh', ['-c', scripts.start])).toMatchObject({ stdout: `${expected}\nlive tensors: 0\n`, stderr: '' });
  const planned = `import { prepare, supports, tensor } from 'node-cann';
    import { snakeCustom } from './generated/index.js';
    const plan = prepare(snakeCustom, tensor([Math.PI / 2]));
    plan.run();
    console.log(supports(snakeCustom), (await plan.outputs[0].item()).toFixed(3));`;
  expect(evaluate(planned, { ASCEND_CUSTOM_OPP_PATH: 'build' }).stdout).toBe(`true ${(Math.PI / 2 + 1).toFixed(3)}\n`);
  expect(run('sh', ['-c', scripts.test])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('alpha must not be 0'),
  });
});

test('a header becomes bindings in a CommonJS project, which another node-cann refuses', () => {
  const { cwd, build, read, evaluate } = project({ 'package.json': '{}' });
  const header = join(PACKAGE_ROOT, 'test/import/fixtures/aclnn_blend.h');
  expect(build([header, '--opdefs', 'my defs', '--out', 'src/my ops'])).toMatchObject({ status: 0 });
  expect(read('src/my ops/ops/general.d.ts')).toContain('export declare const blend:');
  const load = () => evaluate("import { blend } from './src/my ops/index.js'; console.log(typeof blend);");
  expect(load().stdout).toBe('function\n');

  const bindings = read('src/my ops/bindings.js');
  for (const [expectations, reason] of [
    ['99, []', 'version 99'],
    ['$1, ["fromTheFuture"]', 'it calls fromTheFuture'],
  ]) {
    writeFileSync(join(cwd, 'src/my ops/bindings.js'), bindings.replace(/(\d+), \[.*\]/, expectations));
    expect(load().stderr).toMatch(new RegExp(`${reason}[^]*ERR_BINDINGS_MISMATCH`));
  }
});

test.each([
  ['no definitions', {}, {}, 'start with node-cann build HEADER'],
  ['no op', { 'opdefs/notes.txt': '' }, {}, 'defines no op'],
  ['a faulty definition', { 'opdefs/a.yaml': DEFINITION.replace('x: tensor', 'x: tensr') }, {}, 'a.yaml:2:'],
  ['a helper', { 'opdefs/a.yaml': 'helper: aclnnSize\nparams: { n: int64 }\n' }, {}, 'single-phase helper'],
  ['no compiler', { 'opdefs/a.yaml': DEFINITION }, { CXX: 'no-such-compiler' }, 'cannot run the C++ compiler'],
])('with %s it says so and writes nothing', (_, files, env, message) => {
  const { cwd, build } = project(files);
  expect(build([], env)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(existsSync(join(cwd, 'generated'))).toBe(false);
});
