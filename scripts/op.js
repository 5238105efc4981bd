// `npm run op SYMBOL...`: generates, builds and tests ops after a change to their definitions or kernels.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './dependencies.js';
import { fail, ROOT, run } from './run.js';

const KERNEL_LIST = 'native/sim/ops/computed.txt';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** Brings the list, from which the generator learns what is simulated, into line with what the simulator exports. */
function listKernels() {
  const exported = execFileSync('nm', ['-D', '--defined-only', 'build/libnode_cann_sim.so'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const kernels = [...exported.matchAll(/ (acl\w+)GetWorkspaceSize$/gm)].map(([, symbol]) => symbol).sort();
  const text = `${kernels.join('\n')}\n`;
  if (text !== read(KERNEL_LIST)) writeFileSync(join(ROOT, KERNEL_LIST), text);
  return kernels;
}

const symbols = process.argv.slice(2);
if (symbols.length === 0 || !symbols.every((symbol) => /^\w+$/.test(symbol))) {
  fail('usage: npm run op SYMBOL..., as in: npm run op aclnnRoll');
}

installDependencies();
const { buildCommandLine, generate, make } = await import('./build-steps.js');
await buildCommandLine();
run(process.execPath, 'bin/node-cann.js', 'lint', ...symbols);
// The simulator is declared from the definitions of functions, and the generator then reads what it computes.
await generate();
make('sim');
const computed = listKernels();
await generate();
make('addon');

const generatedTests = readdirSync(join(ROOT, 'generated/tests'), { recursive: true })
  .map((name) => `generated/tests/${name}`)
  .filter((path) => path.endsWith('.test.ts') && symbols.some((symbol) => read(path).includes(`'${symbol}'`)));
const kernelTests = symbols.some((symbol) => computed.includes(symbol)) ? ['test/kernels/torch.test.ts'] : [];
const isIn = (path) =>
  existsSync(join(ROOT, path)) && symbols.some((symbol) => new RegExp(`\\b${symbol}\\b`).test(read(path)));
const helperTests = isIn('generated/shims/helpers.cc') ? ['test/recording/helpers.test.ts'] : [];
const functionTests = isIn('generated/functions/lists.h') ? ['test/runtime/functions.test.ts'] : [];
// An in-place op's kernel is tested under the name of its twin.
const names = symbols.flatMap((symbol) => [symbol, symbol.replace('Inplace', '')]);
const pattern = [`\\b(${names.join('|')})\\b`, 'every computed op', 'plain C functions'].join('|');
// Compiling the runtime and the wrappers again would take longer than all the rest.
const keepCompiled = ['--experimental.fsModuleCache', '--experimental.fsModuleCachePath=build/cache/vitest'];
const tests = [...generatedTests, ...kernelTests, ...helperTests, ...functionTests, '-t', pattern];
run(process.execPath, 'node_modules/vitest/vitest.mjs', 'run', ...keepCompiled, ...tests);
