// An esbuild plugin that makes the package quick to import. Nearly all of generated/ops is each op's facts and rules,
// which only its first call needs. They go into the bundle as strings, which the engine skips far faster than code.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'acorn';
import { transform } from 'esbuild';
import { ROOT } from './run.js';

const OPS = join(ROOT, 'generated/ops');
const STORED_SPEC = join(ROOT, 'runtime/op/stored-spec.ts');
/** Lets a program's bundler leave out the ops that it does not use. */
const PURE = '/* @__PURE__ */';

/** The call of each `const name = bind(symbol, () => spec)`. */
function bindingsIn(code) {
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
    .body.flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .map(({ init }) => init)
    .filter((init) => init?.callee?.name === 'bind');
}

async function withStoredSpecs(path) {
  const options = { loader: 'ts', target: 'node20', minifyWhitespace: true };
  const { code } = await transform(readFileSync(path, 'utf8'), options);
  let contents = `import { storedSpec } from ${JSON.stringify(STORED_SPEC)};\n`;
  let copied = 0;
  for (const call of bindingsIn(code)) {
    const { start, end, body } = call.arguments[1];
    const source = JSON.stringify(`($) => (${code.slice(body.start, body.end)})`);
    contents +=
      code.slice(copied, call.start) + `${PURE} ${code.slice(call.start, start)}${PURE} storedSpec(${source})`;
    copied = end;
  }
  return { contents: contents + code.slice(copied) };
}

export function lazySpecs() {
  return {
    name: 'lazy-specs',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => (dirname(path) === OPS ? withStoredSpecs(path) : undefined));
      // A bundled namespace is a thousand getters, which are slow to make and to read. A module's own is neither.
      build.onResolve({ filter: /\/generated\/ops\/index\.js$/ }, ({ importer }) =>
        importer === join(ROOT, 'entries/index.ts') ? { path: './ops.js', external: true } : undefined,
      );
    },
  };
}
