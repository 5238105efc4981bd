// `npm run bench`. docs/performance.md explains each measure.
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { measureBuilding, measureTypes } from './development.js';
import { measureGenerate, measureImport } from './generator.js';
import { measureMemory } from './memory.js';
import { execute } from './project.js';
import { countNativeCalls, measureCalls, measureCopies, measureKernels, measureStartup } from './runtime.js';
import { ratios, tables, type Row } from './table.js';

const command = new Command('npm run bench --')
  .argument('[paths...]', "a release's headers and pages, to time importing them")
  .option('--release <release>', 'the release that the paths hold')
  .option('--full', "also time a clean build and the contributor's loop, and repeat the tenfold generation")
  .option('--json', 'end with one line of JSON that holds the ratios')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();
const { release, full, json } = command.opts<{ release?: string; full?: boolean; json?: boolean }>();
const paths = command.args.map((path) => resolve(process.env.INIT_CWD ?? '.', path));
if ((release === undefined) !== (paths.length === 0)) command.error('error: --release and the paths go together');

const sections: Record<string, () => Row[] | Promise<Row[]>> = {
  calls: measureCalls,
  copies: measureCopies,
  'native calls': countNativeCalls,
  memory: measureMemory,
  kernels: measureKernels,
  startup: measureStartup,
  generate: () => measureGenerate(full ? 3 : 1),
  types: measureTypes,
  ...(full && { building: measureBuilding }),
  ...(release && { import: () => measureImport(release, paths) }),
};

execute('make', ['--silent', '-f', 'bench/native/Makefile']);
const rows: Row[] = [];
for (const [name, measure] of Object.entries(sections)) {
  console.error(`measuring ${name}`);
  rows.push(...(await measure()));
}

console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}. No NPU is involved.\n`,
);
console.log(tables(rows));
if (json) console.log(`\n${JSON.stringify(ratios(rows))}`);
