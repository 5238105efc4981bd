import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { CannError, configure, emptyCache, memoryStats, scope, synchronize } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { afterAll, afterEach, expect } from 'vitest';
import { findBinary } from '../../runtime/backend/native.js';
import { packageRoot } from '../../runtime/backend/package-root.js';

export const ROOT = packageRoot();
export const SIMULATOR = findBinary('libnode_cann_sim.so');

/** Fails a test that leaves a tensor or a native object behind, or that does what hardware would not allow. */
export function expectCleanAfterEach() {
  afterEach(async () => {
    const faults = simulator.faults();
    simulator.reset();
    configure({ checks: undefined, blocking: false });
    await synchronize();
    emptyCache();
    expect([...faults, ...simulator.faults()]).toEqual([]);
    expect(memoryStats()).toMatchObject({ liveTensors: 0, allocatedBytes: 0, cachedBytes: 0 });
    const none = { tensors: 0, scalars: 0, arrays: 0, lists: 0, executors: 0, deviceBlocks: 0, hostBlocks: 0 };
    expect(simulator.live()).toMatchObject(none);
  });
}

export function scoped(body: () => void | Promise<void>) {
  return () => scope(body);
}

/** Collects garbage, and lets its finalizers run. */
export async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    runInNewContext('gc')();
  }
  await setImmediate();
}

export function cannErrorOf(action: () => unknown) {
  try {
    action();
  } catch (thrown) {
    if (thrown instanceof CannError) return thrown;
    throw thrown;
  }
  throw new Error('nothing was thrown');
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'node-cann-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function compileLibrary(output: string, ...args: string[]) {
  const flags = ['-std=c++17', '-shared', '-fPIC', `-I${join(ROOT, 'native')}`, '-o', output];
  execFileSync('g++', [...flags, ...args], { env: { ...process.env, LD_PRELOAD: '' } });
  return output;
}

/** Where a vendor's folder keeps its custom ops. */
export function customLibraryIn(folder: string) {
  mkdirSync(join(folder, 'op_api/lib'), { recursive: true });
  return join(folder, 'op_api/lib/libcust_opapi.so');
}

export function compileProbe(folder: string) {
  return compileLibrary(customLibraryIn(folder), join(ROOT, 'test/runtime/fixtures/probe.cc'), SIMULATOR);
}

/** Gives a function that runs a program in a process of its own, with the package's exports in scope. */
export function programRunner(folder: string) {
  const contents = "export * from 'node-cann'; export * from 'node-cann/testing';";
  const outfile = join(folder, 'package.mjs');
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    tsconfig: join(ROOT, 'tsconfig.json'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    metafile: true,
    outfile,
  });
  const names = Object.values(metafile.outputs)[0].exports.join(', ');
  const inherited = Object.entries(process.env).filter(([name]) => !/^(ASCEND_|NODE_CANN_|LD_LIBRARY_PATH)/.test(name));
  let count = 0;
  return (source: string, env: Record<string, string | undefined> = {}, flags: string[] = []) => {
    const file = join(folder, `program-${count++}.mjs`);
    writeFileSync(file, `import { ${names} } from './package.mjs';\n${source}`);
    const own = { NODE_CANN_BACKEND: 'simulator', NODE_CANN_NATIVE_DIR: dirname(SIMULATOR), HOME: folder };
    const options = { env: { ...Object.fromEntries(inherited), ...own, ...env }, timeout: 100_000 };
    return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
      execFile(process.execPath, [...flags, file], options, (error, stdout, stderr) =>
        resolve({ code: error ? (error.signal ?? error.code) : 0, stdout: stdout.trim(), stderr }),
      );
    });
  };
}
