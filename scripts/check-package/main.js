// `npm run check-package [NAME...]`: packs and installs the package as users would, then runs the checks named, or all.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ARCHITECTURES, BINARIES } from '../platforms.js';
import { fail, ROOT } from '../run.js';
import { checkArm64 } from './arm64.js';
import { checker, execute, installSystemTools, newProject, nodeBuild, runsOps, SCRATCH } from './support.js';
import { checkSymbols } from './symbols.js';

const project = newProject('from the tarball');
const installed = join(project, 'node_modules/node-cann');
const nodeCann = join(project, 'node_modules/.bin/node-cann');
const devTool = (name) => join(ROOT, 'node_modules/.bin', name);
const CACHED = { env: { CXX: 'ccache g++' } };
/** With a PATH that has no compiler, no make and no Python. */
const BARE = { env: { PATH: join(SCRATCH, 'bin') } };
let tarball;

function pack() {
  execute(ROOT, ['npm', 'pack', '--pack-destination', SCRATCH]);
  tarball = join(
    SCRATCH,
    readdirSync(SCRATCH).find((name) => name.endsWith('.tgz')),
  );
  return `${(statSync(tarball).size / 1e6).toFixed(1)} MB`;
}

function install() {
  mkdirSync(BARE.env.PATH);
  for (const name of ['node', 'npm']) {
    symlinkSync(execute(ROOT, ['sh', '-c', `command -v ${name}`]).trim(), join(BARE.env.PATH, name));
  }
  execute(project, ['npm', 'install', '--ignore-scripts', '--prefer-offline', tarball], BARE);
  runsOps(project, 'node', BARE);
}

function buildExample() {
  if (existsSync(join(project, 'generated/index.js'))) return;
  cpSync(join(installed, 'examples/custom-op'), project, { recursive: true });
  execute(project, ['npm', 'run', 'build']);
}

function snapshot(folder) {
  return readdirSync(folder, { recursive: true }).map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);
}

const CHECKS = {
  symbols() {
    const floors = Object.keys(ARCHITECTURES).flatMap((arch) =>
      BINARIES.map(
        (name) =>
          `\n  ${arch} ${name}: ${checkSymbols(arch, join(installed, `prebuilds/linux-${arch}`, name)).join(' ')}`,
      ),
    );
    return floors.join('');
  },

  lint() {
    execute(ROOT, [checker('publint'), 'run', '--strict', tarball]);
    execute(ROOT, [checker('attw'), tarball]);
  },

  node() {
    for (const major of [20, 24]) {
      const node = nodeBuild('x64', major);
      runsOps(project, node, BARE);
      runsOps(project, node, BARE, 'required.cjs');
      assert.match(execute(project, [node, nodeCann, 'doctor'], BARE), /prebuilds\/linux-x64/);
    }
  },

  generate() {
    const before = snapshot(installed);
    const own = join(project, 'other project');
    mkdirSync(own);
    execute(own, [nodeCann, 'generate'], BARE);
    execute(own, ['diff', '--recursive', '--brief', 'generated', join(ROOT, 'generated')]);
    execute(own, [nodeCann, 'new', 'aclnnMine'], BARE);
    execute(own, [nodeBuild('x64', 24), nodeCann, 'generate', '--opdefs', 'opdefs', '--out', 'my out'], BARE);
    assert.ok(existsSync(join(own, 'my out/ops/general.ts')));
    execute(own, [nodeCann, 'generate', '--out', join(installed, 'generated')], { status: 2 });
    execute(own, [nodeCann, 'new', 'aclnnMine', '--opdefs', join(installed, 'opdefs')], { status: 2 });
    assert.deepEqual(snapshot(installed), before);
  },

  custom() {
    buildExample();
    assert.match(execute(project, ['npm', 'start']), /0000 -1\.4134 -0\.8540 -1\.5100\nlive tensors: 0\n/);
    assert.match(execute(project, ['npm', 'test']), /alpha must not be 0/);
    execute(project, ['npm', 'install', '--ignore-scripts', '--prefer-offline', 'vitest@4', 'vite@7', tarball]);
    execute(project, ['npx', 'vitest', 'run', '--dir', 'generated'], { env: { ASCEND_CUSTOM_OPP_PATH: 'build' } });
  },

  types() {
    buildExample();
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
    execute(project, [devTool('tsc'), ...flags, '--typeRoots', join(ROOT, 'node_modules/@types'), 'narrowed.ts']);
  },

  bundle() {
    const esbuild = [devTool('esbuild'), 'program.js', '--bundle', '--platform=node', '--format=esm'];
    execute(project, [...esbuild, '--external:node-cann', '--outfile=bundled/external.js']);
    runsOps(project, 'node', BARE, 'bundled/external.js');
    execute(project, [...esbuild, `--outfile=${SCRATCH}/whole.mjs`]);
    runsOps(SCRATCH, 'node', { env: { NODE_CANN_NATIVE_DIR: join(installed, 'prebuilds/linux-x64') } }, 'whole.mjs');
  },

  arm64: () => checkArm64(project, installed),

  source() {
    execute(installed, ['make', '-j2'], CACHED);
    assert.match(execute(project, [nodeCann, 'doctor']), /node-cann\/build\/node-cann\.node/);
    runsOps(project);
    rmSync(join(installed, 'build'), { recursive: true });
  },

  git() {
    const fromGit = newProject('from git');
    execute(fromGit, ['npm', 'install', '--prefer-offline', `git+${pathToFileURL(resolve(ROOT))}`], CACHED);
    runsOps(fromGit);
  },
};

function timed(name, action) {
  const start = Date.now();
  try {
    const note = action();
    console.log(`ok ${name} (${Math.round((Date.now() - start) / 1000)} s)${note ? `: ${note}` : ''}`);
    return true;
  } catch (thrown) {
    console.error(`FAILED ${name}: ${thrown.message}`);
    process.exitCode = 1;
    return false;
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!names.every((name) => Object.hasOwn(CHECKS, name))) fail(`the checks are: ${Object.keys(CHECKS).join(', ')}`);
if (`${process.platform}-${process.arch}` !== 'linux-x64') fail('these checks run on linux-x64');
installSystemTools();
if (timed('pack', pack) && timed('install', install)) for (const name of names) timed(name, CHECKS[name]);
