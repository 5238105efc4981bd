// The steps of the build, in order.
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { restoreConst } from './restore-const.js';
import { ROOT, run } from './run.js';
import { step } from './step.js';

const BUNDLE_OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};
const LIBRARY_SOURCES = ['entries', 'runtime', 'validation', 'generated/ops', 'generated/aclop'];

const entries = readdirSync(join(ROOT, 'entries'));

function remove(path) {
  rmSync(join(ROOT, path), { recursive: true, force: true });
}

/** Every command needs these, and loading their hundreds of files would be a good part of a quick one. */
// The browser's build of yaml is the same code as an ES module.
const INLINED_PACKAGES = { zod: './node_modules/zod/index.js', yaml: './node_modules/yaml/browser/index.js' };

export function buildCommandLine() {
  return step('cli', { inputs: ['generator', 'runtime', 'validation'], outputs: ['dist/cli'] }, async () => {
    remove('dist/cli');
    await build({
      ...BUNDLE_OPTIONS,
      entryPoints: ['generator/cli/main.ts'],
      outdir: 'dist/cli',
      alias: INLINED_PACKAGES,
    });
    for (const name of Object.keys(INLINED_PACKAGES)) {
      cpSync(join(ROOT, 'node_modules', name, 'LICENSE'), join(ROOT, 'dist/cli/licenses', name));
    }
    cpSync(join(ROOT, 'generator/emit/templates'), join(ROOT, 'dist/cli/templates'), { recursive: true });
  });
}

export function generate() {
  const inputs = ['dist/cli', 'opdefs', 'native/acl', 'native/sim/ops/computed.txt', 'native/sim/aclop/computed.txt'];
  return step('generate', { inputs, outputs: ['generated'] }, () =>
    run(process.execPath, 'bin/node-cann.js', 'generate'),
  );
}

export function make(...args) {
  run('make', '--silent', `-j${availableParallelism()}`, ...args);
}

export function buildNative() {
  if (!existsSync(join(ROOT, 'build/obj'))) console.error('Compiling the addon and the simulator: about two minutes.');
  make();
}

/** Leaves two things out of the bundle. Every file of it is in dist/ itself, so the paths hold for all of them. */
const separateModules = {
  name: 'separate-modules',
  setup(bundler) {
    // Each op's facts and rules are loaded on its first call, as they were generated.
    bundler.onResolve({ filter: /\/specs\/index\.cjs$/ }, () => ({
      path: '../generated/specs/index.cjs',
      external: true,
    }));
    // A bundled `ops` would be a thousand getters, slow to make and to read. A module's own namespace is neither.
    bundler.onResolve({ filter: /\/generated\/ops\/index\.js$/ }, ({ importer }) =>
      importer === join(ROOT, 'entries/index.ts') ? { path: './ops.js', external: true } : undefined,
    );
  },
};

export function buildLibrary() {
  const outputs = entries.map((name) => `dist/${name.replace(/\.ts$/, '.js')}`);
  return step('library', { inputs: LIBRARY_SOURCES, outputs }, async () => {
    for (const name of readdirSync(join(ROOT, 'dist'))) if (!['cli', 'types'].includes(name)) remove(`dist/${name}`);
    const entryPoints = entries.map((name) => `entries/${name}`);
    const { outputFiles } = await build({
      ...BUNDLE_OPTIONS,
      entryPoints,
      write: false,
      outdir: 'dist',
      chunkNames: 'chunk-[hash]',
      plugins: [separateModules],
    });
    for (const { path, text } of outputFiles) writeFileSync(path, restoreConst(text));
  });
}

export function buildTypes() {
  return step('types', { inputs: [...LIBRARY_SOURCES, 'tsconfig.types.json'], outputs: ['dist/types'] }, () => {
    remove('dist/types');
    run(process.execPath, createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json');
  });
}
