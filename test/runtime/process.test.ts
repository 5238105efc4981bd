import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { programRunner, SIMULATOR, temporaryFolder } from './support.js';

const run = programRunner(temporaryFolder());

const BUSY = `
  simulator.delayTask('aclnnRoll', 50);
  const x = ops.roll(tensor([1, 2]), [1], [0], { stream: new Stream() });
  const plan = prepare(ops.add, x, x, 1);
  new Event().record();
  process.on('exit', () => {
    plan.dispose();
    const { deviceBlocks, streams, executors } = simulator.live();
    console.log(deviceBlocks, streams, executors, simulator.faults().length);
  });`;

test.concurrent.each([
  ['naturally', ''],
  ['by process.exit', 'process.exit()'],
  ['by process.exit during a read', 'x.data(); process.exit()'],
])('the process exits %s with live tensors and queued work', async (_, ending) => {
  expect(await run(BUSY + ending)).toEqual({ code: 0, stdout: '0 0 0 0', stderr: '' });
});

const WORKERS = `
  import { once } from 'node:events';
  import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
  const start = (rounds) => new Worker(new URL(import.meta.url), { workerData: rounds });
  if (!isMainThread) {
    const x = tensor([1, 2, 3]);
    for (let round = 0; round < workerData; round++) {
      const values = await scope(() => ops.roll(x, [round]).toArray());
      if (values[round % 3] !== 1) throw new Error('wrong result');
      if (round === 5) parentPort.postMessage('running');
    }
  } else`;

test.concurrent('four workers run at once; one is terminated midway and another started', async () => {
  const result = await run(`${WORKERS} {
    const [endless, ...others] = [Infinity, 200, 200, 200].map(start);
    const exits = others.map((worker) => once(worker, 'exit'));
    await once(endless, 'message');
    await endless.terminate();
    const codes = await Promise.all([...exits, once(start(50), 'exit')]);
    const { deviceBlocks, hostBlocks, streams } = simulator.live();
    console.log(codes.join(), deviceBlocks, hostBlocks, streams, simulator.faults().length, await tensor(4).item());
  }`);
  expect(result).toEqual({ code: 0, stdout: '0,0,0,0 0 0 0 0 4', stderr: '' });
});

test.concurrent('a device stays open between workers', async () => {
  const result = await run(`${WORKERS} {
    for (const rounds of [1, 1]) await once(start(rounds), 'exit');
    console.log(simulator.live().contexts);
    process.on('exit', () => console.log(simulator.live().contexts));
  }`);
  expect(result).toEqual({ code: 0, stdout: '1\n0', stderr: '' });
});

test.concurrent('the process exits while a worker is busy', async () => {
  const result = await run(`${WORKERS} { zeros([1]); await once(start(Infinity), 'message'); process.exit(); }`);
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
});

const COMPILE = 'await aclop.ops.add.compile({ x1: tensor(1), x2: tensor(1) });';

test.concurrent.for([
  ['finalizes ACL that it initialized', '', '100037 100037'],
  ['gives back its count of ACL that another library initialized', 'init(null);', '0 100037'],
  // Only a release too many is then the last, which the simulator reports as the hang that it would be.
  ['spares another library from finalizing its compiler', `init(null); ${COMPILE}`, '0 561998'],
])('at exit, node-cann %s', async ([, prelude, statuses], { skip }) => {
  const isSanitized = process.env.ASAN_OPTIONS !== undefined;
  skip(
    isSanitized && prelude.includes(COMPILE),
    'AddressSanitizer cannot follow a C++ exception on the stack that koffi makes',
  );
  const { stdout } = await run(`
    import { createRequire } from 'node:module';
    const simulatorPath = ${JSON.stringify(SIMULATOR)};
    const load = (path) => createRequire(import.meta.url)(${JSON.stringify(createRequire(import.meta.url).resolve('koffi'))}).load(path);
    const init = load(simulatorPath).func('int aclInit(const char*)');
    ${prelude}
    await tensor(1).item();
    const release = load(simulatorPath).func('int aclFinalizeReference(void*)');
    process.on('exit', () => console.log(release(null), release(null)));`);
  expect(stdout).toBe(statuses);
});
