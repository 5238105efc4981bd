// `npm run op SYMBOL...`: generates, builds and tests ops after a change to their definitions or kernels.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './dependencies.js';
import { fail, ROOT, run } from './run.js';

const symbols = process.argv.slice(2);
if (symbols.length === 0 || !symbols.every((symbol) => /^\w+$/.test(symbol))) {
  fail('usage: npm run op SYMBOL..., as in: npm run op aclnnRoll');
}

installDependencies();
const { buildCommandLine, buildNative, generate } = await import('./build-steps.js');
await buildCommandLine();
run(process.execPath, 'bin/node-cann.js', 'lint', ...symbols);
await generate();
buildNative();

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const generatedTests = readdirSync(join(ROOT, 'generated/tests'), { recursive: true })
  .map((name) => `generated/tests/${name}`)
  .filter((path) => path.endsWith('.test.ts') && symbols.some((symbol) => read(path).includes(`'${symbol}'`)));
const computed = read('native/sim/ops/computed.txt').split('\n');
const kernelTests = symbols.some((symbol) => computed.includes(symbol))
  ? ['test/kernels/torch.test.ts', 'test/kernels/refusals.test.ts']
  : [];
// An in-place op's kernel is tested under the name of its twin.
const names = symbols.flatMap((symbol) => [symbol, symbol.replace('Inplace', '')]);
const pattern = [`\\b(${names.join('|')})\\b`, 'every computed op', 'computed\\.txt'].join('|');
run(process.execPath, 'node_modules/vitest/vitest.mjs', 'run', ...generatedTests, ...kernelTests, '-t', pattern);
