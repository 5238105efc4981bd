import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const sources = join(import.meta.dirname, 'abi');
const root = resolve(import.meta.dirname, '../..');
const build = join(root, 'build');
const scratch = mkdtempSync(join(tmpdir(), 'node-cann-abi-'));
const program = join(scratch, 'scenarios');

beforeAll(() => {
  const [compiler, ...prefix] = (process.env.CXX ?? 'g++').split(' ');
  const flags = ['-std=c++17', '-pthread', '-Wall', '-Wextra', '-Werror', `-I${join(root, 'native')}`];
  execFileSync(compiler, [
    ...prefix,
    ...flags,
    join(sources, 'main.cc'),
    `-L${build}`,
    '-lnode_cann_sim',
    '-o',
    program,
  ]);
}, 120_000);

afterAll(() => {
  rmSync(scratch, { recursive: true });
});

for (const file of readdirSync(sources)) {
  const names = [...readFileSync(join(sources, file), 'utf8').matchAll(/^SCENARIO\((\w+)\)/gm)].map(([, name]) => name);
  if (names.length === 0) continue;
  describe(`the simulator's C ABI: ${file}`, () => {
    it.each(names)('%s', (name) => {
      const run = spawnSync(program, [name], { encoding: 'utf8', env: { LD_LIBRARY_PATH: build }, timeout: 20_000 });
      expect({ status: run.status, output: run.stdout }, run.stderr).toEqual({ status: 0, output: 'passed\n' });
    });
  });
}
