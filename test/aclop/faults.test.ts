import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { aclop, CannError, configure, empty, memoryStats, scope, synchronize, tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { expect, test } from 'vitest';
import { programRunner, scoped, SIMULATOR, temporaryFolder } from '../runtime/support.js';
import { expectNoLeaks, floats, NONE_LIVE } from './support.js';

expectNoLeaks();

const folder = temporaryFolder();
const run = programRunner(folder);

test('a failure at each native call in turn leaks nothing', async () => {
  using x = tensor([
    [1, 0],
    [3, 4],
  ]);
  using sums = empty([2]);
  const attrs = { keep_dims: false, a: { floats: [1] }, b: { intLists: [[1]] }, c: 'text' };
  const call = { inputs: [x, aclop.constant([0n])], attrs };
  const program = async () => {
    await aclop.compile('NonZero', { inputs: [floats([-1, 2])] });
    aclop.execute('NonZero', { inputs: [x] })[0].dispose();
    (await aclop.compileAndExecute('ReduceSum', call))[0].dispose();
    using handle = aclop.createHandle('ReduceSum', call);
    handle.exec([x, null], [sums]);
    await synchronize();
  };
  await program();
  let nth = 0;
  for (let isHit = true; isHit;) {
    const failure = simulator.fail('*', { nth: ++nth });
    const thrown = await program().catch((error: unknown) => error);
    failure.cancel();
    isHit = failure.hits > 0;
    expect(thrown === undefined || thrown instanceof CannError, `call ${nth}: ${String(thrown)}`).toBe(true);
    await synchronize().catch(() => undefined);
    expect(simulator.live(), `call ${nth}`).toMatchObject(NONE_LIVE);
    expect(memoryStats().liveTensors, `call ${nth}`).toBe(2);
  }
  expect(nth).toBeGreaterThan(80);
  expect(await sums.toArray()).toEqual([4, 4]);
});

test(
  'a late fault names the op, and in blocking mode its own call reports it',
  scoped(async () => {
    const x = tensor([1]);
    simulator.failTask('Add', { times: 2 });
    await aclop.ops.add.compileAndExecute({ x1: x, x2: x });
    await expect(synchronize()).rejects.toMatchObject({ status: 507015, op: 'Add' });
    configure({ blocking: true });
    await expect(aclop.ops.add.compileAndExecute({ x1: x, x2: x })).rejects.toMatchObject({ status: 507015 });
  }),
);

test('a scope may end while its op compiles', async () => {
  using out = empty([1]);
  let compiled: Promise<unknown> | undefined;
  scope(() => void (compiled = aclop.ops.add.compileAndExecute({ x1: tensor([1]), x2: tensor([2]) }, { out })));
  await compiled;
  expect(await out.toArray()).toEqual([3]);
});

test.each([
  ['8.1.RC1', ['libascendcl.so']],
  ['9.1.0', ['libacl_rt.so', 'libacl_mdl.so', 'libacl_op_executor.so']],
])('an install of %s without the compiler says so, and runs the rest', async (release, libraries) => {
  const root = join(folder, release);
  mkdirSync(join(root, 'lib64'), { recursive: true });
  for (const name of [...libraries, 'libnnopbase.so', 'libopapi.so']) symlinkSync(SIMULATOR, join(root, 'lib64', name));
  const source = `
    const x = tensor([1, 2]);
    console.log(await aclop.ops.add.compile({ x1: x, x2: x }).then(() => 'compiled', (error) => error.message));
    console.log((await aclop.ops.add.inferShape({ x1: x, x2: x })).shape, await ops.roll(x, [1]).toArray());`;
  const env = { NODE_CANN_BACKEND: 'ascend', ASCEND_HOME_PATH: root, NODE_CANN_SIM_RELEASE: release };
  expect((await run(source, env)).stdout).toMatch(
    /no op compiler: .*libacl_op_compiler\.so is missing.*\n\[ 2 \] \[ 2, 1 \]$/,
  );
  symlinkSync(SIMULATOR, join(root, 'lib64/libacl_op_compiler.so'));
  expect((await run(source, env)).stdout).toMatch(/^compiled\n/);
});

test.each(['process.exit(0)', ''])(
  'the process ends cleanly (%j) with a handle and a compilation under way',
  async (ending) => {
    const source = `
    const x = tensor([1, 2]);
    await aclop.ops.add.compile({ x1: x, x2: x });
    const handle = aclop.ops.add.createHandle({ x1: x, x2: x });
    process.on('exit', () => handle.dispose());
    simulator.delay('compileModel', 100, { times: 2 });
    aclop.ops.roll.compile({ x, shifts: [2] });
    aclop.ops.roll.compileAndExecute({ x, shifts: [1] });
    ops.roll(x, [1]).toArray();
    await new Promise(setImmediate);
    ${ending}`;
    expect(await run(source)).toEqual({ code: 0, stdout: '', stderr: '' });
  },
);

test('workers have streams of their own, and one may be terminated while it compiles', async () => {
  const source = `
    import { once } from 'node:events';
    import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    if (isMainThread) {
      simulator.delay('aclopCompileAndExecute', 5, { times: Infinity });
      const workers = [0, 1, 2].map(() => new Worker(new URL(import.meta.url)));
      console.log((await Promise.all(workers.map((worker) => once(worker, 'message')))).join());
      await Promise.all(workers.map((worker) => worker.terminate()));
      const { tensorDescs, opHandles, deviceBlocks } = simulator.live();
      console.log(tensorDescs, opHandles, deviceBlocks, simulator.faults());
    } else {
      const x = tensor([1]);
      for (let count = 0; ; count++) {
        await aclop.ops.add.compileAndExecute({ x1: x, x2: x }, { out: x });
        aclop.ops.add.createHandle({ x1: x, x2: x }).exec([x, x], [x]);
        if (count === 1) parentPort.postMessage(await x.item());
      }
    }`;
  expect(await run(source)).toEqual({ code: 0, stdout: '16,16,16\n0 0 0 []', stderr: '' });
});
