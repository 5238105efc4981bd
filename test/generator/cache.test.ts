import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caseProblems } from '../../generator/cases/problems.js';
import { emitAll } from '../../generator/emit/outputs.js';
import { applyOutput, planOutput } from '../../generator/emit/write-output.js';
import { Definitions, loadModel } from '../../generator/model/load.js';
import { perOp } from '../../generator/model/per-op.js';
import { Cache, usingCache } from '../../generator/support/cache.js';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';
import { contentsOf, scratch } from '../support/scratch.js';

const OUT = 'out: { type: tensor, direction: out, shape: x.shape, dtype: x.dtype }';
const FILES = {
  'a/_names.yaml': 'dtypeSets: { mine: [float32, int8] }\nlet: { most: 3 }\n',
  'a/_base.yaml': `family: base\nsummary: Step 1.\nparams: { x: { type: tensor, dtypes: mine, rank: 1..4 }, ${OUT} }\n`,
  'a/_child.yaml': 'family: child\nextends: base\nrules: [{ require: x.rank <= 2, message: few axes }]\n',
  'a/aclnnOne.yaml': 'op: aclnnOne\nextends: child\nreleases: [9.1.0]\nparams: { x: tensor, out: tensor }\n',
  'a/aclnnInplaceOne.yaml':
    'op: aclnnInplaceOne\ninplaceOf: aclnnOne\nparams: { xRef: { type: tensor, direction: inout } }\n',
  'b/aclnnTwo.yaml': `op: aclnnTwo
extends: base
params: { x: tensor, n: int64, out: tensor }
rules:
  - { require: n <= most, message: n is too large }
  - { require: x.rank <= 5, message: no call can break this }
`,
  'b/aclnnThree.yaml': `op: aclnnThree\nsummary: Step 3.\nparams: { x: { type: tensor, dtypes: [float32] }, ${OUT} }\n`,
  'c/Four.yaml': `aclop: Four
inputs: { x: { dtypes: mine, rank: 1..2 } }
outputs: { y: { shape: x.shape, dtype: x.dtype } }
`,
};
const PATHS = Object.keys(FILES) as (keyof typeof FILES)[];

function write(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const rewrite = (change: (text: string) => string) => (path: string) => {
  if (existsSync(path)) writeFileSync(path, change(readFileSync(path, 'utf8')));
};

const EDITS = {
  number: rewrite((text) => text.replace(/(?<=[ .])[1-5]\b(?!\.\d)/g, (digit) => String((Number(digit) % 5) + 1))),
  dtype: rewrite((text) => text.replace(/float32|float16/, (name) => (name === 'float32' ? 'float16' : 'float32'))),
  kind: rewrite((text) => text.replace('int64', 'double')),
  shiftLines: rewrite((text) => `# A comment.\n${text}`),
  reparent: rewrite((text) =>
    text.replace(/extends: (\w+)/, (_, name) => `extends: ${name === 'base' ? 'child' : 'base'}`),
  ),
  unknownKey: rewrite((text) => `${text}sumary: x\n`),
  unknownName: rewrite((text) => text.replace('x.', 'y.')),
  brokenYaml: rewrite((text) => `${text}[`),
  remove: (path: string) => rmSync(path, { force: true }),
  move: (path: string) => existsSync(path) && renameSync(path, path.replace(/\w\/(?=[^/]+$)/, 'd/')),
  copy: (path: string) => existsSync(path) && cpSync(path, `${path}.yml`),
};

async function outcome(folder: string, out: string) {
  const definitions = new Definitions(folder);
  const model = definitions.model();
  const { problems } = definitions;
  if (problems.length > 0) return { problems };
  const warnings = [...definitions.warnings, ...model.ops.flatMap((op) => caseProblems(op))];
  applyOutput(out, planOutput(out, await emitAll(model)));
  return { warnings, files: contentsOf(out) };
}

test('after any edits, the cache gives what a run without it gives', async () => {
  const [folder, coldOut, out] = [scratch(), scratch(), scratch()];
  const cache = new Cache();
  const seen = { problems: 0, warnings: 0 };
  const edit = fc.tuple(fc.constantFrom(...(Object.keys(EDITS) as (keyof typeof EDITS)[])), fc.constantFrom(...PATHS));
  const check = async (edits: [keyof typeof EDITS, string][]) => {
    rmSync(folder, { recursive: true });
    mkdirSync(join(folder, 'd'), { recursive: true });
    for (const path of PATHS) write(join(folder, path), FILES[path]);
    await usingCache(cache, () => outcome(folder, out));
    for (const [name, path] of edits) {
      EDITS[name](join(folder, path));
      const cold = await outcome(folder, coldOut);
      expect(await usingCache(cache, () => outcome(folder, out))).toEqual(cold);
      seen.problems += Number('problems' in cold);
      seen.warnings += Number(Boolean(cold.warnings?.length));
    }
  };
  const examples = PATHS.map((path): [Parameters<typeof check>[0]] => [[['number', path]]]);
  await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), check), {
    seed: 13,
    numRuns: 40,
    examples,
  });
  expect(Math.min(seen.problems, seen.warnings)).toBeGreaterThan(10);
});

test('only the ops that an edit reaches are worked out again', async () => {
  const [folder, cache, computed] = [scratch(FILES), new Cache(), [] as string[]];
  const counted = perOp('counted', ({ symbol }) => computed.push(symbol));
  const run = async () => {
    await usingCache(cache, () => loadModel(folder).ops.map((op) => counted(op)));
    return computed.splice(0);
  };
  expect(await run()).toHaveLength(4);
  expect(await run()).toEqual([]);
  EDITS.number(join(folder, 'a/_child.yaml'));
  expect(await run()).toEqual(['aclnnInplaceOne', 'aclnnOne']);
});

test('an output file that was changed or deleted is written again', async () => {
  const [folder, out, cache] = [scratch(FILES), scratch(), new Cache()];
  const run = () => usingCache(cache, () => outcome(folder, out));
  const first = await run();
  await run();
  const spec = join(out, 'specs/a/aclnnOne.cjs');
  const { atime, mtime } = statSync(spec);
  EDITS.dtype(spec);
  utimesSync(spec, atime, mtime);
  rmSync(join(out, 'ops/b.ts'));
  expect(await run()).toEqual(first);
});

/** A copy of the built package, free to be changed, and a project that uses it. */
function packageCopy(at = 'clone') {
  const project = scratch(Object.fromEntries(PATHS.map((path) => [`opdefs/${path}`, FILES[path]])));
  const root = join(project, at);
  for (const path of [
    'bin',
    'dist/cli',
    'package.json',
    'opdefs/_shared',
    'native/sim/ops/computed.txt',
    'native/sim/aclop/computed.txt',
  ]) {
    cpSync(join(PACKAGE_ROOT, path), join(root, path), { recursive: true });
  }
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(root, 'node_modules'));
  const command = (...args: string[]) => [join(root, 'bin/node-cann.js'), ...args, '--opdefs', 'opdefs'];
  const generate = (...args: string[]) =>
    spawnSync(process.execPath, command('generate', ...args), { cwd: project }).status;
  return { project, root, command, generate, cache: join(root, 'build/cache') };
}

function replaceInBundle(root: string, from: string, to: string) {
  const paths = readdirSync(join(root, 'dist/cli'), { recursive: true, encoding: 'utf8' });
  for (const path of paths.filter((each) => /\.\w+$/.test(each))) {
    rewrite((text) => text.replaceAll(from, to))(join(root, 'dist/cli', path));
  }
}

test('a change to the list of computed ops, the generator, a template or a rule function shows', () => {
  const { project, root, generate, cache } = packageCopy();
  const changes = [
    () => writeFileSync(join(root, 'native/sim/ops/computed.txt'), 'aclnnTwo\n'),
    () => replaceInBundle(root, '- Products:', '- Chips:'),
    () => replaceInBundle(root, 'extern const NodeCannShim {{table}}', 'const NodeCannShim {{table}}'),
    () => replaceInBundle(root, 'function same(a, b) {', 'function same(a, b) { if (Array.isArray(a)) return true;'),
  ];
  expect(generate()).toBe(0);
  expect(existsSync(cache)).toBe(true);
  for (const change of changes) {
    const before = contentsOf(join(project, 'generated'));
    change();
    expect(generate()).toBe(0);
    expect(contentsOf(join(project, 'generated')), String(change)).not.toEqual(before);
    expect(generate('--check')).toBe(0);
  }
});

test('a cache that is damaged, written by several runs at once or unwritable changes nothing', async () => {
  const { project, root, command, generate, cache } = packageCopy();
  const runs = ['x', 'y', 'z'].map((out) =>
    spawn(process.execPath, command('generate', '--out', out), { cwd: project }),
  );
  expect(await Promise.all(runs.map(async (run) => (await once(run, 'exit'))[0]))).toEqual([0, 0, 0]);
  expect(generate('--check', '--out', 'x')).toBe(0);
  const expected = contentsOf(join(project, 'x'));
  const expectSame = (out: string) => {
    expect(generate('--out', out)).toBe(0);
    expect(contentsOf(join(project, out))).toEqual(expected);
  };
  expectSame('shared');

  const folder = join(cache, readdirSync(cache)[0]);
  for (const [index, name] of readdirSync(folder).entries()) {
    const text = readFileSync(join(folder, name), 'latin1');
    const damaged = index % 3 ? text.replaceAll('float32', 'float64') : text.slice(0, text.length / 2);
    writeFileSync(join(folder, name), damaged, 'latin1');
  }
  expectSame('damaged');

  rmSync(join(root, 'build'), { recursive: true });
  writeFileSync(join(root, 'build'), 'a file, which even root cannot write into');
  expectSame('unwritable');
});

test('neither an installed package nor --check writes a cache', () => {
  const installed = packageCopy('node_modules/node-cann');
  expect(installed.generate()).toBe(0);
  expect(existsSync(join(installed.root, 'build'))).toBe(false);
  const clone = packageCopy();
  expect(clone.generate('--check')).toBe(1);
  expect(existsSync(clone.cache)).toBe(false);
});
