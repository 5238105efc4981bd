// What those who build on the project wait for: the compilers, and the loop from a definition to its test.
import { cpSync, mkdirSync, readdirSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { addRule } from './generator.js';
import { execute, inScratch, node, ROOT } from './project.js';
import type { Row } from './table.js';
import { interleave, milliseconds } from './timing.js';

const CONSUMER = `import { ops, scope, tensor, type Tensor } from 'node-cann';

export async function blend(weight: number): Promise<Float32Array> {
  const result: Tensor<'float32'> = scope(() => {
    const x = tensor([[1, 2], [3, 4]]);
    const rolled = ops.roll(x, [1], [0]);
    return ops.lerp(x, rolled, tensor(weight));
  });
  return result.data();
}
`;

const TWO_PLAIN_OPS = `import type { Tensor } from '../../runtime/tensor/tensor.js';
type Floats = Tensor<'float32'>;
export declare function roll(x: Floats, shifts: number[], dims: number[]): Floats;
export declare function lerp(self: Floats, end: Floats, weight: Floats): Floats;
`;

/** Gives a function that checks the consumer, in a project with the package's types installed. */
function consumerIn(project: string, opTypes?: string): () => string {
  const installed = join(project, 'node_modules/node-cann');
  for (const path of ['package.json', 'dist/types'])
    cpSync(join(ROOT, path), join(installed, path), { recursive: true });
  if (opTypes) writeFileSync(join(installed, 'dist/types/generated/ops/index.d.ts'), opTypes);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'NodeNext',
    types: ['node'],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  writeFileSync(join(project, 'main.ts'), CONSUMER);
  return () => node([join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', project]);
}

export function measureTypes(): Promise<Row[]> {
  return inScratch(async (scratch) => {
    const { all, two } = await interleave(
      { all: consumerIn(join(scratch, 'all')), two: consumerIn(join(scratch, 'two'), TWO_PLAIN_OPS) },
      5,
    );
    return [
      { name: 'tsc on a ten-line consumer', value: all, unit: 'ms', baseline: ['with the types of two ops', two] },
    ];
  });
}

function copyProject(folder: string): void {
  const names = readdirSync(ROOT).filter(
    (name) => !['.git', 'build', 'dist', 'node_modules', 'prebuilds'].includes(name),
  );
  for (const name of names) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  mkdirSync(join(folder, 'dist'));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  // A lock file newer than the shared node_modules would have them installed again.
  utimesSync(join(folder, 'package-lock.json'), 0, 0);
}

function modificationTimes(folder: string): Map<string, number> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return new Map(paths.map((path) => [path, statSync(join(folder, path)).mtimeMs]));
}

/** Works on a copy of the project. */
export function measureBuilding(): Promise<Row[]> {
  return inScratch(async (cwd) => {
    copyProject(cwd);
    const jobs = availableParallelism();
    const options = { cwd, env: { CCACHE_DISABLE: '1' } };
    const clean = await milliseconds(() => execute('make', ['--silent', `-j${jobs}`], options));

    const testOp = (): string => node(['scripts/op.js', 'aclnnRoll'], options);
    testOp();
    const before = modificationTimes(join(cwd, 'generated'));
    addRule(join(cwd, 'opdefs'), 8);
    const loop = await milliseconds(testOp);
    const rewritten = [...modificationTimes(join(cwd, 'generated'))].filter(
      ([path, time]) => before.get(path) !== time,
    );
    if (rewritten.length === 0) throw new Error('the new rule changed nothing');
    return [
      { name: `clean native build, ${jobs} jobs`, value: clean / 1000, unit: 's' },
      { name: 'from a new rule to its tests passing', value: loop / 1000, unit: 's' },
      { name: `generated files rewritten for it, of ${before.size}`, value: rewritten.length, unit: '' },
    ];
  });
}
