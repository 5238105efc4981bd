import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isInstalled, ROOT, run } from '../run.js';

const DEBIAN_PACKAGES = {
  'aarch64-linux-gnu-g++': 'g++-aarch64-linux-gnu',
  'qemu-aarch64': 'qemu-user',
  ccache: 'ccache',
};
const CHECKERS = ['publint@0.3.25', '@arethetypeswrong/cli@0.18.5'];
const NODE_VERSIONS = { 20: '20.20.2', 24: '24.23.0' };
const TOOLS = join(ROOT, 'build/package-tools');
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(ASCEND_|NODE_CANN_)/.test(name)),
);

export const SCRATCH = mkdtempSync(join(tmpdir(), 'node-cann package '));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Runs a command that must exit with `status`, and gives all that it printed. */
export function execute(cwd, [program, ...args], { env, status = 0 } = {}) {
  const settings = { NODE_CANN_BACKEND: 'simulator', npm_config_audit: 'false', npm_config_fund: 'false', ...env };
  const options = { cwd, env: { ...ENVIRONMENT, ...settings }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const result = spawnSync(program, args, options);
  const output = `${result.stdout}${result.stderr}`;
  assert.equal(result.status, status, `${program} ${args.join(' ')}\n${result.error ?? output}`);
  return output;
}

export function installSystemTools() {
  const missing = Object.entries(DEBIAN_PACKAGES).flatMap(([program, name]) => (isInstalled(program) ? [] : name));
  if (missing.length === 0) return;
  const aptGet = [...(process.getuid() === 0 ? [] : ['sudo']), 'apt-get', '-qq'];
  run(...aptGet, 'update');
  run(...aptGet, 'install', '--yes', '--no-install-recommends', ...missing);
}

/** The path of a program from a package that only these checks need. */
function tool(packages, program, ...flags) {
  const folder = join(TOOLS, packages.join('+').replaceAll('/', '-'));
  const done = join(folder, 'installed');
  if (!existsSync(done)) {
    mkdirSync(folder, { recursive: true });
    execute(folder, ['npm', 'install', '--prefix', folder, '--ignore-scripts', ...flags, ...packages]);
    writeFileSync(done, '');
  }
  return join(folder, 'node_modules', program);
}

export function checker(name) {
  return tool(CHECKERS, `.bin/${name}`);
}

export function nodeBuild(arch, major) {
  // Without --force, npm refuses a package for another processor.
  return tool([`node-linux-${arch}@${NODE_VERSIONS[major]}`], `node-linux-${arch}/bin/node`, '--force');
}

/** A user's project, with the programs of fixtures/ in it. */
export function newProject(name) {
  const folder = join(SCRATCH, name);
  cpSync(new URL('fixtures', import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

export function runsOps(project, node = process.execPath, options = {}, program = 'program.js') {
  assert.match(execute(project, [node, program], options), /^\[\[7,8\],\[1,2\],\[3,4\],\[5,6\]\] \w+\n$/);
}
