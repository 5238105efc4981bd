import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { compileLibrary, programRunner, ROOT, SIMULATOR, temporaryFolder } from './support.js';

const folder = temporaryFolder();
const run = programRunner(folder);
const libraries = join(folder, 'lib64');
mkdirSync(libraries);
const source = join(ROOT, 'test/runtime/fixtures/signal-taker.cc');
const taker = compileLibrary(
  join(libraries, 'libacl_rt.so'),
  source,
  `-Wl,--no-as-needed,-rpath,${dirname(SIMULATOR)}`,
  SIMULATOR,
  '-ldl',
);
for (const name of ['libnnopbase.so', 'libopapi.so', 'libacl_op_compiler.so'])
  symlinkSync(taker, join(libraries, name));
const installed = { NODE_CANN_BACKEND: 'ascend', ASCEND_HOME_PATH: folder };

const USE = `
  const x = tensor([1, 2]);
  await ops.roll(x, [1]).toArray();
  aclop.setCompileOption('opDebugLevel', 0);
  const compiled = aclop.ops.add.compile({ x1: x, x2: x });`;
const TAKEN = 77;

test.concurrent('WebAssembly traps and signal listeners work', async () => {
  // Exports f, which loads from a memory of no pages.
  const wasm = '0061736d010000000105016000017f030201000503010000070501016600000a0901070041002802000b';
  const result = await run(
    `
    import { once } from 'node:events';
    const interrupted = once(process, 'SIGINT');
    ${USE}
    await compiled;
    const terminated = once(process, 'SIGTERM');
    const { instance } = await WebAssembly.instantiate(Buffer.from('${wasm}', 'hex'));
    try { instance.exports.f(); } catch ({ name }) { console.log(name); }
    const alive = setInterval(() => {}, 1000);
    for (const name of ['SIGINT', 'SIGTERM']) process.kill(process.pid, name);
    console.log((await interrupted)[0], (await terminated)[0]);
    clearInterval(alive);`,
    installed,
  );
  expect(result).toEqual({ code: 0, stdout: 'RuntimeError\nSIGINT SIGTERM', stderr: '' });
});

test.concurrent('a listener that is added while the compiler starts is kept', async () => {
  const result = await run(`
    const hold = simulator.delay('startCompiler', Infinity);
    ${USE}
    while (hold.hits === 0) await new Promise(setImmediate);
    process.on('SIGTERM', () => process.exit(3));
    hold.cancel();
    await compiled;
    process.kill(process.pid, 'SIGTERM');
    setTimeout(() => {}, 60_000);`);
  expect(result.code).toBe(3);
});

test.concurrent.each([
  ['SIGTERM', undefined, 'SIGTERM'],
  ['SIGHUP', undefined, 'SIGHUP'],
  ['SIGTERM', 'all', 'SIGTERM'],
  ['SIGHUP', 'all', TAKEN],
])('with no listener, %s and the variable at %s end the process with %s', async (signal, value, code) => {
  const program = `${USE} await compiled; process.kill(process.pid, '${signal}'); setTimeout(() => {}, 60_000);`;
  expect((await run(program, { ...installed, ASCEND_COREDUMP_SIGNAL: value })).code).toBe(code);
});

test.concurrent.each([
  [undefined, 'loaded with none\n[]'],
  ['all', 'loaded with all\n[all]'],
])('CANN and a child process see the variable as they should where it is %s', async (value, seen) => {
  const program = `
    import { execSync } from 'node:child_process';
    ${USE}
    await compiled;
    console.log(execSync('echo "[$ASCEND_COREDUMP_SIGNAL]"', { encoding: 'utf8' }).trim());`;
  const { stdout } = await run(program, { ...installed, REPORTS: '1', ASCEND_COREDUMP_SIGNAL: value });
  expect(stdout).toBe(`${seen}\nfinalized`);
});

test.concurrent('CANN is finalized where only a worker used it', async () => {
  const program = `
    import { isMainThread, Worker } from 'node:worker_threads';
    if (isMainThread) new Worker(new URL(import.meta.url));
    else { ${USE} await compiled; }`;
  const result = await run(program, { ...installed, REPORTS: '1' });
  expect(result).toEqual({ code: 0, stdout: 'loaded with none\nfinalized', stderr: '' });
});
