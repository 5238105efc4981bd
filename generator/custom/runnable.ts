// Turns the generated TypeScript into JavaScript and declarations that a project can use as they are.
import { posix } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { contractCheck } from '../emit/contract.js';
import type { GeneratedFile } from '../emit/generated-file.js';
import { GENERATED_NOTICE } from '../source/text.js';
import { loadMorph } from '../emit/wrappers.js';
import { SHIM_LIBRARY } from './shim-library.js';

const NOTICE = `// ${GENERATED_NOTICE}`;
const BINDINGS = 'bindings.js';
const RUNNER = 'tests/runner.js';
/** The modules that generated code imports, and the project's own that take their place. */
const REPLACEMENTS = new Map([
  ['node-cann/bindings', BINDINGS],
  ['vitest', RUNNER],
]);

function redirectImports(importer: string): Plugin {
  const target = (name: string): string => {
    const own = REPLACEMENTS.get(name);
    return own ? `./${posix.relative(posix.dirname(importer), own)}`.replace(/^\.\/\.\./, '..') : name;
  };
  return {
    name: 'redirect',
    setup: (builder) => builder.onResolve({ filter: /./ }, ({ path }) => ({ path: target(path), external: true })),
  };
}

async function toJavaScript({ path, text }: GeneratedFile): Promise<GeneratedFile> {
  const { outputFiles } = await build({
    stdin: { contents: text, loader: 'ts', sourcefile: path },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'node20',
    charset: 'utf8',
    legalComments: 'none',
    tsconfigRaw: {},
    banner: { js: NOTICE },
    plugins: [redirectImports(path)],
  });
  return { path: path.replace(/\.ts$/, '.js'), text: outputFiles[0].text };
}

function toDeclarations({ path, text }: GeneratedFile): GeneratedFile {
  const { outputText } = loadMorph().ts.transpileDeclaration(text, { fileName: path });
  return { path: path.replace(/\.ts$/, '.d.ts'), text: `${NOTICE}\n${outputText.replace(`${NOTICE}\n`, '')}` };
}

const BINDINGS_SOURCE = `${NOTICE}
import * as runtime from 'node-cann/bindings';

runtime.${contractCheck()}

const shims = new URL('${SHIM_LIBRARY}', import.meta.url);

export * from 'node-cann/bindings';
export const bind = (symbol, spec) => runtime.bind(symbol, spec, shims);
`;

const INDEX_SOURCE = `${NOTICE}\nexport * from './ops/index.js';\n`;

const RUNNER_SOURCE = `${NOTICE}
const runner = await (process.env.VITEST ? import('vitest') : import('node:test'));

export const { describe, test, after: afterAll = runner.afterAll } = runner;
`;

/** The generator's output, with its TypeScript replaced. */
export async function runnable(files: readonly GeneratedFile[]): Promise<GeneratedFile[]> {
  const sources = files.filter(({ path }) => path.endsWith('.ts'));
  const wrappers = sources.filter(({ path }) => !path.startsWith('tests/'));
  return [
    ...files.filter((file) => !sources.includes(file)),
    ...(await Promise.all(sources.map(toJavaScript))),
    ...wrappers.map(toDeclarations),
    { path: BINDINGS, text: BINDINGS_SOURCE },
    { path: RUNNER, text: RUNNER_SOURCE },
    { path: 'index.js', text: INDEX_SOURCE },
    { path: 'index.d.ts', text: INDEX_SOURCE },
    // The project itself may be CommonJS.
    { path: 'package.json', text: `${JSON.stringify({ description: GENERATED_NOTICE, type: 'module' }, null, 2)}\n` },
  ];
}
