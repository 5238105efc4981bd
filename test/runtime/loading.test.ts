import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { simulator } from 'node-cann/testing';
import { describe, expect, test, vi } from 'vitest';
import { doctor } from '../../generator/cli/doctor.js';
import { productOfChip } from '../../runtime/backend/identity.js';
import { builtInOpLibraries, customOpLibraries, releaseOnDisk } from '../../runtime/backend/install.js';
import {
  compileLibrary,
  compileProbe,
  customLibraryIn,
  programRunner,
  ROOT,
  SIMULATOR,
  temporaryFolder,
} from './support.js';

const folder = temporaryFolder();
const run = programRunner(folder);
const probe = compileProbe(join(folder, 'probe'));

const OLD = ['libascendcl.so', 'libnnopbase.so', 'libopapi.so'];
const SPLIT = ['libacl_rt.so', 'libnnopbase.so', 'libopapi_math.so', 'libopapi_nn.so'];

/** Lays the simulator out as an installed CANN, and gives the environment that finds it. */
function install(name: string, libraries: string[], files: Record<string, string> = {}) {
  const root = join(folder, name);
  mkdirSync(join(root, 'lib64'), { recursive: true });
  for (const library of libraries) symlinkSync(SIMULATOR, join(root, 'lib64', library));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return { ASCEND_HOME_PATH: root, NODE_CANN_BACKEND: undefined };
}

async function outcome(env, expression = '({ ...info(), rolled: await ops.roll(tensor([1, 2]), [1]).toArray() })') {
  const source = `try { console.log(JSON.stringify(${expression})); }
    catch ({ code, message }) { console.log(JSON.stringify({ code, message })); }`;
  const { stdout, stderr } = await run(source, env);
  return { ...JSON.parse(stdout || '{}'), stderr };
}

const failure = (code: string, pattern: RegExp) => ({ code, message: expect.stringMatching(pattern) });

describe.concurrent('in a new process', () => {
  test('the layout of 8.1 is found through the library path', async () => {
    const env = {
      LD_LIBRARY_PATH: `/absent:${install('old', OLD).ASCEND_HOME_PATH}/lib64`,
      NODE_CANN_BACKEND: undefined,
    };
    expect(
      await outcome({ ...env, NODE_CANN_SIM_RELEASE: '8.1.RC1', NODE_CANN_SIM_PRODUCT: 'atlas-training' }),
    ).toEqual({
      backend: 'ascend',
      product: 'atlas-training',
      release: '8.1.RC1',
      aclVersion: { major: 1, minor: 13, patch: 0 },
      rolled: [2, 1],
      stderr: '',
    });
  });

  test('the split layout, with a newer minor version', async () => {
    const env = { ...install('split with space', SPLIT), NODE_CANN_SIM_ACL_VERSION: '1.99.0' };
    expect(await outcome(env)).toMatchObject({ backend: 'ascend', release: '9.1.0', rolled: [2, 1] });
  });

  test('an unknown major version is refused', async () => {
    const env = { ...install('future', SPLIT), NODE_CANN_SIM_ACL_VERSION: '2.0.0' };
    expect(await outcome(env)).toMatchObject(failure('ERR_VERSION_UNSUPPORTED', /2\.0\.0/));
  });

  test('importing opens nothing', async () => {
    const source = "import { readFileSync as read } from 'node:fs'; console.log(read('/proc/self/maps', 'utf8'));";
    const { stdout } = await run(source);
    expect(stdout).toContain('[stack]');
    expect(stdout).not.toMatch(/node-cann\.node|cann_sim/);
  });

  test.skipIf(existsSync('/usr/local/Ascend'))(
    'with no CANN, the simulator warns once, and ascend is an error',
    async () => {
      const { backend, stderr } = await outcome({ NODE_CANN_BACKEND: undefined });
      expect([backend, stderr.match(/Warning/g).length]).toEqual(['simulator', 1]);
      expect(await outcome({ NODE_CANN_BACKEND: 'ascend' })).toMatchObject(
        failure('ERR_LIBRARY_UNAVAILABLE', /Tried: .*\/usr\/local\/Ascend\/cann\/lib64.*\n.*set_env\.sh/),
      );
      expect(await outcome({ NODE_CANN_BACKEND: 'npu' })).toMatchObject(failure('ERR_BACKEND_UNKNOWN', /"npu"/));
    },
  );

  test('a broken install never falls back to the simulator', async () => {
    expect(await outcome(install('partial', ['libacl_rt.so']))).toMatchObject(
      failure('ERR_LIBRARY_UNAVAILABLE', /libnnopbase/),
    );
    const corrupt = install('corrupt', ['libnnopbase.so'], { 'lib64/libacl_rt.so': 'text' });
    expect(await outcome(corrupt)).toMatchObject(failure('ERR_LIBRARY_UNAVAILABLE', /libacl_rt\.so cannot be opened/));
  });

  test('a missing driver, whether the stub or nothing stands in for it', async () => {
    const stub = { ...install('stub', SPLIT), NODE_CANN_SIM_DEVICES: '0' };
    expect(await outcome(stub)).toMatchObject(failure('ERR_DRIVER_UNAVAILABLE', /npu-smi/));
    const env = install('driverless', ['libnnopbase.so']);
    const driver = compileLibrary(join(folder, 'libascend_hal.so'), '-xc', '/dev/null', '-w');
    compileLibrary(join(env.ASCEND_HOME_PATH, 'lib64/libacl_rt.so'), '-Wl,--no-as-needed', driver);
    rmSync(driver);
    expect(await outcome(env)).toMatchObject(failure('ERR_DRIVER_UNAVAILABLE', /libascend_hal/));
  });

  test('a missing op leaves the others working', async () => {
    const env = install('few ops', SPLIT.slice(0, 2), {
      'roll.cc': 'extern "C" { void aclnnRoll() {} void aclnnRollGetWorkspaceSize() {} }',
    });
    compileLibrary(join(env.ASCEND_HOME_PATH, 'lib64/libopapi_math.so'), join(env.ASCEND_HOME_PATH, 'roll.cc'));
    expect(await outcome(env, "ops.cast(tensor(1), 'int32')")).toMatchObject(
      failure('ERR_OP_UNAVAILABLE', /CANN 9\.1\.0 has no aclnnCast\. Tried: .*libopapi_math\.so/),
    );
    expect(await outcome(env, '({ found: [ops.cast, ops.roll].map(supports) })')).toMatchObject({
      found: [false, true],
    });
  });

  test('with no op library, tensors and custom ops work, and a built-in op names the package', async () => {
    const bare = install('no ops', SPLIT.slice(0, 2));
    const missing = failure('ERR_LIBRARY_UNAVAILABLE', /Install Ascend-cann-910b-ops_9\.1\.0_linux-\w+\.run/);
    expect(await outcome(bare)).toMatchObject(missing);
    expect(await outcome(bare, '({ value: await tensor(2).item(), found: supports(ops.add) })')).toMatchObject({
      value: 2,
      found: false,
    });
    const custom = { ...bare, ASCEND_CUSTOM_OPP_PATH: `${folder}/probe` };
    expect((await outcome(custom)).message).toContain(`<${probe}>`);
    expect(await outcome(custom, 'ops.abs(tensor(1))')).toMatchObject(missing);
    const corrupt = install('corrupt ops', SPLIT.slice(0, 2), { 'lib64/libopapi_math.so': 'text' });
    expect(await outcome(corrupt)).toMatchObject(missing);
  });

  test('a custom op takes precedence over a built-in one, even one that an earlier custom library links to', async () => {
    const env = { ...install('custom', SPLIT), ASCEND_CUSTOM_OPP_PATH: `${folder}/linked:${folder}/probe` };
    compileLibrary(customLibraryIn(join(folder, 'linked')), '-Wl,--no-as-needed', SIMULATOR);
    expect((await outcome(env)).message).toContain(`<${probe}>`);
  });
});

test('op libraries are searched in the order that torch_npu uses', () => {
  const files = {
    'opp/vendors/config.ini': 'load_priority=b, absent,a\r\n',
    'runtime/version.info': 'Version=7.7.0.1.238\nversion_dir=8.1.RC1\n',
  };
  const root = install(
    'ordered',
    ['libaclnn_math.so', 'libaclnn_ops_infer.so', ...new Set([...OLD, ...SPLIT])],
    files,
  ).ASCEND_HOME_PATH;
  const custom = ['z', 'y', 'opp/vendors/b', 'opp/vendors/a'].map((name) => customLibraryIn(join(root, name)));
  for (const path of custom) writeFileSync(path, '');
  vi.stubEnv('ASCEND_CUSTOM_OPP_PATH', `${root}/z::${root}/y`).stubEnv('ASCEND_OPP_PATH', '');
  const found = { root, folder: join(root, 'lib64') };
  expect(customOpLibraries(found)).toEqual(custom);
  vi.unstubAllEnvs();
  const builtIn = ['opapi_math', 'opapi_nn', 'opapi', 'aclnn_ops_infer', 'aclnn_math'];
  expect(builtInOpLibraries(found)).toEqual(builtIn.map((name) => join(found.folder, `lib${name}.so`)));
  expect(releaseOnDisk(found)).toBe('8.1.RC1');
});

test.each([
  ['atlas-training', '910A 910B 910ProA 910ProB 910PremiumA'],
  ['atlas-inference', '310P1 310P7'],
  ['atlas-200i-a2', '310B1 310B4'],
  ['atlas-a2', '910B1 910B2C 910B4-1'],
  ['atlas-a3', '910_9391'],
  ['ascend-950', '950PR_9599 950DT_9581'],
  [undefined, '310 610'],
])('%s is %s', (product, chips) => {
  expect(new Set(chips.split(' ').map((chip) => productOfChip(`Ascend${chip}`)))).toEqual(new Set([product]));
});

test('doctor reports the error that a program would get, or what it found', () => {
  const lines: string[] = [];
  for (const method of ['log', 'error'] as const)
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  vi.stubEnv('NODE_CANN_BACKEND', 'ascend').stubEnv('ASCEND_HOME_PATH', join(folder, 'absent'));
  expect(doctor()).toBe(1);
  expect(lines.join('\n')).toMatch(/paths tried: .*absent\/lib64[^]*ERR_LIBRARY_UNAVAILABLE/);
  vi.stubEnv('NODE_CANN_BACKEND', 'simulator');
  expect(doctor()).toBe(0);
  expect(lines.join('\n')).toMatch(/backend: +simulator[^]*product: +atlas-a2[^]*usable ops: +[1-9][^]*right values/);
  for (const [status, product, release, name] of [
    [561000, 'atlas-a2', '9.1.0', 'Ascend-cann-910b-ops_9.1.0'],
    [561003, 'atlas-a3', '8.5.0', 'Ascend-cann-A3-ops_8.5.0'],
    [561107, 'atlas-a3', '8.1.RC1', 'Atlas-A3-cann-kernels_8.1.RC1'],
    [561112, 'atlas-inference', '8.1.RC1', 'Ascend-cann-kernels-310p_8.1.RC1'],
  ] as const) {
    simulator.play({ product, release });
    simulator.fail(status === 561000 ? 'aclnnAdd' : 'aclnnAddGetWorkspaceSize', { status });
    expect([doctor(), lines.at(-1)]).toEqual([1, expect.stringContaining(`Install ${name}_linux-`)]);
  }
  simulator.reset();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('doctor says which ops are unconfirmed in the release', () => {
  const lines: string[] = [];
  vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  const reportOn = (release: string) => {
    simulator.play({ release });
    doctor();
    return lines.splice(0).join('\n');
  };
  expect(reportOn('8.5.0')).not.toContain('unconfirmed');
  expect(reportOn('10.0.0')).toMatch(/usable ops: +(\d+) .*\nunconfirmed: +\1 of them .* 10\.0\.0.*\n +aclnn\w+, /);
  simulator.reset();
  vi.restoreAllMocks();
});

test('doctor fails with no op library, and with one that computes nothing', () => {
  const env = install('idle ops', SPLIT.slice(0, 2), {
    'add.cc': 'extern "C" { int aclnnAdd() { return 0; } int aclnnAddGetWorkspaceSize() { return 0; } }',
  });
  const options = { env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  const examine = () => spawnSync(process.execPath, [join(ROOT, 'bin/node-cann.js'), 'doctor'], options);
  expect(examine()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^ERR_LIBRARY_UNAVAILABLE.*910b-ops/) });
  compileLibrary(join(env.ASCEND_HOME_PATH, 'lib64/libopapi_math.so'), join(env.ASCEND_HOME_PATH, 'add.cc'));
  expect(examine()).toMatchObject({ status: 1, stderr: expect.stringContaining('gave [0, 0, 0]') });
});
