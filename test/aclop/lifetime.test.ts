import { expect, test } from 'vitest';
import { programRunner, temporaryFolder } from '../runtime/support.js';

const run = programRunner(temporaryFolder());

const PRELUDE = `
  import { once } from 'node:events';
  import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
  const add = aclop.ops.add;
  const pair = () => ({ x1: tensor([1]), x2: tensor([2]) });
  const uses = {
    compile: () => add.compile(pair()),
    execute: () => add.compileAndExecute(pair()),
    option: () => aclop.setCompileOption('opJitCompile', true),
    refused: () => aclop.compile('ReduceSum', { inputs: [tensor([1]), aclop.host([0n])] }).catch(() => {}),
  };
  async function start(use) {
    const worker = new Worker(new URL(import.meta.url), { workerData: use });
    await once(worker, 'message');
    return worker;
  }
  if (!isMainThread) {
    await uses[workerData]();
    parentPort.on('message', () => {}).postMessage('done');
  } else`;

// The simulator reports a fault on standard error where CANN would hang.
test.concurrent.each([
  'await uses.compile();',
  'await uses.refused(); await uses.execute(); process.exit();',
  "await (await start('option')).terminate(); await uses.execute();",
  "await (await start('execute')).terminate(); await uses.compile();",
  "const both = [await start('compile'), await start('execute')]; for (const one of both) await one.terminate();",
  "await Promise.all(['execute', 'compile'].map(start)); info(); process.exit();",
])('the process exits after %s', async (program) => {
  expect(await run(`${PRELUDE} { ${program} }`)).toEqual({ code: 0, stdout: '', stderr: '' });
});

test.concurrent('options wait for the compiler without blocking, and reach it before a compilation', async () => {
  const { stdout } = await run(`${PRELUDE} {
    const hold = simulator.delay('startCompiler', Infinity);
    uses.option();
    const compiled = uses.compile();
    while (hold.hits === 0) await new Promise(setImmediate);
    aclop.setCompileOption('opDebugLevel', 1);
    const building = simulator.delay('compileModel', Infinity);
    hold.cancel();
    while (building.hits === 0) await new Promise(setImmediate);
    console.log(simulator.calls().aclSetCompileopt);
    building.cancel();
    await compiled;
    simulator.fail('aclSetCompileopt');
    try { uses.option(); } catch ({ op, status }) { console.log(op, status); }
  }`);
  expect(stdout).toBe('2\naclop.setCompileOption 500000');
});

test.concurrent('an option that CANN refuses as the compiler starts fails that compilation alone', async () => {
  const { stdout } = await run(`${PRELUDE} {
    simulator.fail('aclSetCompileopt');
    uses.option();
    await uses.compile().catch(({ message }) => console.log(message));
    console.log(await (await uses.execute()).item());
  }`);
  expect(stdout).toMatch(/^Add: aclSetCompileopt failed[^]*\n3$/);
});
