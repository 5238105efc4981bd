// Builds the command line, generates the bindings with it, then builds the native code, the bundle and the types.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT, run } from './run.js';

const common = {
  absWorkingDir: ROOT,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
await build({ ...common, entryPoints: ['generator/cli/main.ts'], outdir: 'dist/cli' });
cpSync(join(ROOT, 'generator/emit/templates'), join(ROOT, 'dist/cli/templates'), { recursive: true });
run(process.execPath, 'bin/node-cann.js', 'generate');
run('make', '--silent', `-j${availableParallelism()}`);

const entryPoints = readdirSync(join(ROOT, 'entries')).map((name) => `entries/${name}`);
await build({ ...common, entryPoints, outdir: 'dist' });
run(process.execPath, createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json');
