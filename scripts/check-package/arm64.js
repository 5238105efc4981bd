// Runs the tarball's arm64 binaries under qemu-user.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../run.js';
import { execute, nodeBuild, SCRATCH } from './support.js';

const OP_TESTS = [
  'test/kernels/torch.test.ts',
  'test/runtime/call.test.ts',
  'test/runtime/streams.test.ts',
  'generated/tests/layout.test.ts',
];

function recordingTest(node, env) {
  const bundling = [
    '--bundle',
    '--splitting',
    '--format=esm',
    '--platform=node',
    '--target=node20',
    '--packages=external',
  ];
  execute(ROOT, ['node_modules/.bin/esbuild', 'test/recording/run.ts', ...bundling, '--outdir=build/run']);
  execute(ROOT, [process.execPath, 'build/run/run.js', '--save', 'build/run/ops.json']);
  return execute(ROOT, [node, 'build/run/run.js', 'build/run/ops.json'], { env });
}

function opTests(node, env) {
  const vitest = [
    'node_modules/.bin/vitest',
    'run',
    '--reporter=dot',
    '--config',
    'scripts/check-package/vitest.config.ts',
  ];
  const output = execute(ROOT, [...vitest, ...OP_TESTS], { env: { ...env, WORKER_NODE: node, NO_COLOR: '1' } });
  return `op tests: ${/^ +Tests +(.*)/m.exec(output)[1]}`;
}

export function checkArm64(project, installed) {
  const node = join(SCRATCH, 'node-arm64');
  writeFileSync(node, '#!/bin/sh\nexec qemu-aarch64 -L /usr/aarch64-linux-gnu "$ARM64_NODE" "$@"\n', { mode: 0o755 });
  const env = { ARM64_NODE: nodeBuild('arm64', 20) };
  assert.match(execute(project, [node, 'program.js'], { env }), /^\[\[7,8\].* arm64\n$/);

  Object.assign(env, {
    NODE_CANN_NATIVE_DIR: join(installed, 'prebuilds/linux-arm64'),
    CXX: 'ccache aarch64-linux-gnu-g++',
  });
  return `\n${recordingTest(node, env)}${opTests(node, env)}`.replaceAll('\n', '\n  ');
}
