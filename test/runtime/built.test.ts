// The package as dist/ has it, where each op's facts and rules are loaded on first use.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { ops, supports } from 'node-cann';
import { describe, expect, test } from 'vitest';
import { ROOT, SIMULATOR, temporaryFolder } from './support.js';

const ENTRY = join(ROOT, 'dist/index.js');
const PROGRAM = `
import { createRequire } from 'node:module';
import { ops, supports, tensor } from ${JSON.stringify(ENTRY)};
const loadedAtFirst = Object.keys(createRequire(import.meta.url).cache).filter((path) => /-\\d+\\.cjs$/.test(path));
const blended = await ops.lerp(tensor([0, 2]), tensor([[4, 6]]), tensor(0.5)).toArray();
const refusal = await (async () => ops.roll(tensor([1]), [1], [5]))().catch(({ message }) => message);
const supported = Object.keys(ops).filter((name) => supports(ops[name])).sort();
console.log(JSON.stringify({ loadedAtFirst, blended, refusal, supported }));`;

describe.skipIf(!existsSync(ENTRY))('the built package', () => {
  const folder = temporaryFolder();

  test.each(['imported', 'bundled'])('has every op and its rules when %s', (way) => {
    const file = join(folder, `${way}.mjs`);
    const stdin = { contents: PROGRAM, resolveDir: ROOT };
    if (way === 'imported') writeFileSync(file, PROGRAM);
    else buildSync({ stdin, bundle: true, format: 'esm', platform: 'node', outfile: file });
    const env = { ...process.env, NODE_CANN_NATIVE_DIR: dirname(SIMULATOR) };
    expect(JSON.parse(execFileSync(process.execPath, [file], { env, encoding: 'utf8' }))).toEqual({
      loadedAtFirst: [],
      blended: [[2, 4]],
      refusal: expect.stringContaining('dims[0] is 5, but x has 1 axes'),
      supported: Object.keys(ops)
        .filter((name) => supports(ops[name]))
        .sort(),
    });
  });
});
