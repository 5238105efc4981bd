// Runs the built package in processes of its own.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'bin/node-cann.js');
/** Inside the project, so that `node-cann` resolves to dist/ from there. */
const BUILT = join(ROOT, 'build/bench');

/** Some of these, such as extra certificates, slow every start of Node, which would flatter the ratios. */
const SETTINGS = /^(ASCEND_|NODE_)/;
const PLAIN = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTINGS.test(name)));
export const ON_SIMULATOR = { NODE_CANN_BACKEND: 'simulator' };
export const ON_IDLE_LIBRARY = { NODE_CANN_BACKEND: 'ascend', ASCEND_HOME_PATH: join(BUILT, 'cann') };

/** Returns the standard output. A failure ends the benchmark, since its time would mean nothing. */
export function execute(command: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const env = { ...PLAIN, ...options.env };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: ROOT,
    maxBuffer: 2 ** 28,
    ...options,
    env,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error?.message ?? `${stdout}${stderr}`}`);
  return stdout.toString();
}

export function node(args: readonly string[], options?: SpawnSyncOptions): string {
  return execute(process.execPath, args, options);
}

/** Compiles a file of bench/programs to plain JavaScript, and gives its path. */
export function program(name: string): string {
  const outfile = join(BUILT, `${name}.js`);
  const entryPoints = [join(ROOT, `bench/programs/${name}.ts`)];
  // Without tsconfig.json, whose paths would lead to the sources.
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    format: 'esm',
    target: 'node20',
    packages: 'external',
    platform: 'node',
    tsconfigRaw: {},
  });
  return outfile;
}

/** What a program prints, as JSON. */
export function resultOf<T>(name: string, env: NodeJS.ProcessEnv): T {
  return JSON.parse(node([program(name)], { env })) as T;
}

export async function inScratch<T>(action: (folder: string) => Promise<T>): Promise<T> {
  mkdirSync(BUILT, { recursive: true });
  const folder = mkdtempSync(join(BUILT, 'scratch-'));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
