// An esbuild plugin that makes the package quick to import. Nearly all of generated/ops is each op's facts and rules,
// which only its first call needs, so they go to dist/specs/, a few ops to a file. Those files are CommonJS, since
// `require` loads on demand without a promise, and a program's bundler can still follow it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parse } from 'acorn';
import { transform } from 'esbuild';
import { ROOT } from './run.js';

const OPS = join(ROOT, 'generated/ops');
const SPECS = join(ROOT, 'dist/specs');
/** From dist/ops.js. */
const SPECS_INDEX = './specs/index.cjs';
const OPS_IN_A_FILE = 16;

// A bundled namespace such as `$` is made of getters, and the plain properties of a copy are quicker to call.
const PRELUDE = `import specFiles from '${SPECS_INDEX}';
const storedSpec = (file, symbol) => () => specFiles[file]()[symbol]({ ...$ });\n`;

/** The arguments of each `const name = bind(symbol, () => spec)`. */
function bindingsIn(code) {
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
    .body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .filter(({ init }) => init?.callee?.name === 'bind')
    .map(({ init }) => init.arguments);
}

/** Gives a module's source without its specs, which are added to `files`. */
async function moveSpecs(path, files) {
  const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'ts', target: 'node20' });
  let contents = '';
  let copied = 0;
  for (const [index, [symbol, { start, end, body }]] of bindingsIn(code).entries()) {
    const file = `${basename(path, '.ts')}-${Math.floor(index / OPS_IN_A_FILE)}`;
    const spec = `exports[${symbol.raw}] = ($) => (${code.slice(body.start, body.end)});\n`;
    files.set(file, (files.get(file) ?? "'use strict';\n") + spec);
    contents += `${code.slice(copied, start)}/* @__PURE__ */ storedSpec('${file}', ${symbol.raw})`;
    copied = end;
  }
  return { contents: (copied > 0 ? PRELUDE : '') + contents + code.slice(copied) };
}

function writeSpecs(files) {
  mkdirSync(SPECS, { recursive: true });
  for (const [file, source] of files) writeFileSync(join(SPECS, `${file}.cjs`), source);
  const loaders = [...files.keys()].sort().map((file) => `  '${file}': () => require('./${file}.cjs'),\n`);
  writeFileSync(join(SPECS, 'index.cjs'), `module.exports = {\n${loaders.join('')}};\n`);
}

export function lazySpecs() {
  return {
    name: 'lazy-specs',
    setup(build) {
      const files = new Map();
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => (dirname(path) === OPS ? moveSpecs(path, files) : undefined));
      build.onResolve({ filter: /\.cjs$/ }, ({ path }) =>
        path === SPECS_INDEX ? { path, external: true } : undefined,
      );
      // A bundled `ops` would be a thousand getters, slow to make and to read. A module's own namespace is neither.
      build.onResolve({ filter: /\/generated\/ops\/index\.js$/ }, ({ importer }) =>
        importer === join(ROOT, 'entries/index.ts') ? { path: './ops.js', external: true } : undefined,
      );
      build.onEnd(() => writeSpecs(files));
    },
  };
}
