// The generated tests can fail: these run them against wrappers that have been tampered with.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as bindings from '../../entries/bindings.js';
import * as validation from '../../entries/validation.js';
import { emitSpecs } from '../../generator/emit/specs.js';
import { emitValidationTests } from '../../generator/emit/validation-tests.js';
import { emitWrappers } from '../../generator/emit/wrappers.js';
import { Definitions } from '../../generator/model/load.js';
import type { Op } from '../../generator/model/op.js';
import { PACKAGE_ROOT } from '../../generator/support/package-root.js';
import { findBinary } from '../../runtime/backend/native.js';
import { scratch } from '../support/scratch.js';

const roll = new Definitions().op('aclnnRoll')!;

function load(source: string, imports: (name: string) => unknown) {
  const module = { exports: {} };
  new Function('module', 'require', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(module, imports);
  return module.exports;
}

/** Runs the op's generated tests, and gives the failures by the test's name. */
async function failures(op: Op, tamper = (source: string) => source) {
  const model = { ops: [op], singleOps: [], helpers: [], functions: [], releases: op.releases };
  const specs = { [op.symbol]: () => load(tamper(emitSpecs(model)[0].text), () => undefined) };
  const wrappers = load(emitWrappers(model)[0].text, (name) => (name.endsWith('.cjs') ? specs : bindings));
  const bodies: [string, (context: object) => unknown][] = [];
  const vitest = {
    describe: (_: string, body: () => void) => body(),
    test: (name: string, body: () => unknown) => bodies.push([name, body]),
    afterAll: (body: () => void) => bodies.push(['afterAll', body]),
  };
  const imports: Record<string, unknown> = { vitest, 'node-cann/validation': validation };
  load(emitValidationTests(model)[0].text, (name) => imports[name] ?? wrappers);
  const failed: Record<string, string> = {};
  for (const [name, body] of [...bodies.slice(1), bodies[0]]) {
    try {
      await body({ skip: () => expect.unreachable('nothing is skipped on the simulator') });
    } catch (thrown) {
      failed[name.replace(/:.*/, '')] = (thrown as Error).message;
    }
  }
  return failed;
}

test('they pass on the wrapper as it is emitted', async () => {
  expect(await failures(roll)).toEqual({});
});

const required = roll.checks.flatMap(({ kind }, number) => (kind === 'require' ? [number] : []));

test.each(required)("removing the emitted check of rule %i fails that rule's test", async (number) => {
  const failed = await failures(roll, (source) => {
    let rule = -1;
    return source.replace(/^ {6}(require|accept): /gm, (key) => (++rule === number ? `${key}() => true, was: ` : key));
  });
  expect(failed).toHaveProperty([`rule ${number}`]);
});

test.each<[string, RegExp | string, string, string]>([
  ['a dtype is dropped', / uint32 bool'/g, " bool'", 'takes just its dtypes on each product'],
  ['a dtype is added', / uint32 bool'/g, " uint32 bool float64'", 'takes just its dtypes on each product'],
  ['a rank is added', '7, 8]', '7, 8, 9]', 'refuses null pointers, and other ranks and formats'],
  ['a product is added', 'products: [', "products: ['atlas-200i-a2', ", 'exists on no other product'],
  ['a status is changed', '      param: ', '      status: 161001, param: ', 'rule 0'],
  ['the inference is changed', 'shape: x.shape', 'shape: $.reversed(x.shape)', 'infers its outputs'],
])('they fail where %s', async (_, from, to, name) => {
  expect(await failures(roll, (source) => source.replace(from, to))).toHaveProperty([name]);
});

test('a definition that agrees with itself but not with the library is reported', async () => {
  const [x, ...rest] = roll.params;
  const wrong = {
    ...roll,
    params: [{ ...x, dtypes: { ...x.dtypes, 'atlas-a3': ['float32', 'float64'] as const } }, ...rest],
  };
  const failed = await failures(wrong);
  expect(Object.keys(failed)).toEqual(['agrees with the library']);
  expect(failed['agrees with the library']).toMatch(
    /atlas-a3, \(.*x: float64.*definition accepts it, but the library gives 161002/,
  );
  expect(failed['agrees with the library']).toMatch(
    /atlas-a3, \(.*x: int8.*refuses it with 161002.*but the library accepts it/,
  );
});

test('on an installed CANN they keep to its product, and put every op to the library', () => {
  const home = scratch();
  mkdirSync(join(home, 'lib64'));
  for (const name of ['libacl_rt.so', 'libnnopbase.so', 'libopapi_math.so']) {
    symlinkSync(findBinary('libnode_cann_sim.so'), join(home, 'lib64', name));
  }
  const model = {
    ops: [roll, new Definitions().op('aclnnAdd')!],
    singleOps: [],
    helpers: [],
    functions: [],
    releases: roll.releases,
  };
  const files = [...emitSpecs(model), ...emitWrappers(model), ...emitValidationTests(model)];
  const project = scratch({
    ...Object.fromEntries(files.map(({ path, text }) => [path, text])),
    'vitest.config.js': 'export default {};',
  });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(PACKAGE_ROOT, join(project, 'node_modules/node-cann'));
  symlinkSync(join(PACKAGE_ROOT, 'node_modules/vitest'), join(project, 'node_modules/vitest'));
  const env = {
    ...process.env,
    NODE_CANN_BACKEND: 'ascend',
    ASCEND_HOME_PATH: home,
    NODE_CANN_SIM_PRODUCT: 'atlas-inference',
  };
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: project, env, encoding: 'utf8' });
  const results = JSON.parse(stdout).testResults.flatMap((file) => file.assertionResults);
  const outcomes = Object.fromEntries(
    results.map(({ fullName, status, failureMessages }) => [fullName, failureMessages[0] ?? status]),
  );
  expect(outcomes).toMatchObject({
    'aclnnRoll takes just its dtypes on each product': 'passed',
    'aclnnRoll exists on no other product': 'skipped',
    'aclnnRoll agrees with the library': 'passed',
    // The stand-in library keeps no list of dtypes for Add.
    'aclnnAdd agrees with the library': expect.stringMatching(/on atlas-inference.*but the library accepts it/),
  });
});
