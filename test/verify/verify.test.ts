import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadModel } from '../../generator/model/load.js';
import { compilerCommand } from '../../generator/support/compiler.js';
import { HeaderTree } from '../../generator/verify/headers.js';
import { verifyHeaders } from '../../generator/verify/verdicts.js';
import { cli } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const PARAMS = 'const aclTensor* x, int64_t k, aclTensor* out';
const PHASE_2 = 'void* workspace, uint64_t size, aclOpExecutor* executor, const aclrtStream stream';

function definitions(...names: string[]) {
  const definition = (name: string) => `op: aclnn${name}
releases: [9.0.0, 9.1.0]
params: { x: tensor, k: int64, out: { type: tensor, direction: out } }
changes: { 9.0.0: { params: { k: { type: int32 } } } }`;
  const helper = 'helper: aclnnSize\nparams: { shape: ints, size: { type: uint64, direction: out } }';
  return scratch({
    ...Object.fromEntries(names.map((name) => [`aclnn${name}.yaml`, definition(name)])),
    'size.yaml': helper,
  });
}

/** Every one has the same include guard, and includes headers that are not there. */
function header(name: string, { params = PARAMS, phase2 = PHASE_2, extra = '' } = {}) {
  return `#ifndef SHARED_GUARD_H
#define SHARED_GUARD_H
#include "aclnn/aclnn_base.h"
#include "aclnn_util.h"
${extra}
extern "C" {
/* aclnnStatus aclnnCommentGetWorkspaceSize(int); */
ACLNN_API aclnnStatus aclnn${name}GetWorkspaceSize(${params},
    uint64_t* workspaceSize, aclOpExecutor** executor);
${phase2 && `ACLNN_API aclnnStatus aclnn${name}(${phase2});`}
}
#endif`;
}

function verify(names: string[], files: Record<string, string | Uint8Array>, release = '9.1.0') {
  const { verdicts, unbound } = verifyHeaders(
    loadModel(definitions(...names)),
    release,
    new HeaderTree([scratch(files)]),
  );
  const having = (outcome: string) =>
    verdicts.filter((verdict) => verdict.outcome === outcome).map(({ subject }) => subject);
  const problems = verdicts.flatMap((verdict) => verdict.problems).join('\n');
  return {
    agrees: having('agrees'),
    differs: having('differs'),
    unchecked: having('unchecked'),
    problems,
    verdicts,
    unbound,
  };
}

test('op headers are checked however they are laid out and saved', () => {
  const found = verify(['A', 'B', 'C', 'D', 'E', 'F', 'G', 'Hidden', 'Missing'], {
    'a.h': header('A'),
    'deep/er/with "quotes"/b.h': header('B').replaceAll('\n', '\r\n'),
    'c.h': Buffer.from(`\ufeff${header('C')}`, 'utf16le'),
    'd.h': header('D', { extra: '#include "hccl/hccl.h"\nvoid other(HcclComm comm);' }),
    'e.h': header('E', { params: PARAMS.replace('const ', '') }),
    'f.h': header('F', { params: PARAMS.replace('int64_t', 'Count'), extra: '#include <lib/count.h>' }),
    'other/lib/count.h': '#include <stdint.h>\ntypedef int64_t Count;',
    'g.h': header('G').replaceAll('ACLNN_API', 'RETIRED("use H; soon") NEW_API'),
    'hidden.h': `#if 0\n${header('Hidden')}\n#endif`,
    'size.h': 'aclnnStatus aclnnSize(const aclIntArray* shape, uint64_t* size);',
    'new.h': header('New') + '\naclnnStatus aclnnInnerNewGetWorkspaceSize(int);',
  });
  expect(found.agrees).toEqual(['aclnnA', 'aclnnB', 'aclnnC', 'aclnnD', 'aclnnE', 'aclnnF', 'aclnnG', 'aclnnSize']);
  expect(found.differs).toEqual([]);
  expect(found.unchecked).toEqual(
    expect.arrayContaining(['aclnnHidden', 'aclnnMissing', 'aclInit', 'aclTensor', 'dtype int8']),
  );
  expect(found.verdicts.flatMap(({ notes }) => notes)).toEqual([expect.stringMatching(/aclnnE.* only in const/)]);
  expect(found.unbound.map(({ symbol }) => symbol)).toEqual(['aclnnNew']);
});

test('each kind of difference fails the op that has it, and no other', () => {
  const found = verify(['Copy', 'Good', 'Half', 'Inserted', 'Launch', 'Narrow', 'Unknown'], {
    'copy.h': header('Copy'),
    'level2/copy.h': header('Copy', { params: `${PARAMS}, bool more` }),
    'good.h': header('Good'),
    'half.h': header('Half', { phase2: '' }),
    'inserted.h': header('Inserted', { params: `bool flag, ${PARAMS}` }),
    'launch.h': header('Launch', { phase2: `${PHASE_2}, int more` }),
    'narrow.h': header('Narrow', { params: PARAMS.replace('int64_t', 'int32_t') }),
    'unknown.h': header('Unknown', { params: `NewType t, ${PARAMS}` }),
    'size.h': 'aclnnStatus aclnnSize(const aclIntArray* shape, uint32_t* size);',
  });
  expect(found.agrees).toEqual(['aclnnGood']);
  expect(found.differs).toEqual(
    ['Copy', 'Half', 'Inserted', 'Launch', 'Narrow', 'Unknown', 'Size'].map((name) => `aclnn${name}`),
  );
  expect(found.problems).toMatch(/inserted\.h:8: aclnnInserted: .*\n {2}header: .*\(bool flag, const aclTensor/);
  expect(found.problems).toMatch(/unknown\.h:8:\d+: error: .*NewType/);
});

test("the prototype is the release's own", () => {
  const files = { 'a.h': header('A', { params: PARAMS.replace('int64_t', 'int32_t') }) };
  expect(verify(['A'], files, '9.0.1').agrees).toEqual(['aclnnA']);
});

/** The runtime's header as the project's own lists expand. */
function runtimeHeader() {
  const [compiler, ...options] = compilerCommand();
  const source = readFileSync('native/acl/types.h', 'utf8').replace(/#include <.*|#pragma once/g, '');
  const input = `${source}\n#include "function_lists.h"\n#define F(result, name, params) result name params;\nACL_FUNCTIONS(F)`;
  const args = [...options, '-E', '-P', '-Inative/acl', '-x', 'c++', '-'];
  const text = spawnSync(compiler, args, { input, encoding: 'utf8' }).stdout;
  return text
    .replace(/struct (\w+);/g, 'typedef struct $1 $1;')
    .replace(/struct (\w+) \{([^}]*)\}/, 'typedef struct {$2} $1');
}

test("the runtime's functions, values and structs are compared", () => {
  const text = runtimeHeader();
  const clean = verify([], { 'acl/acl.h': text });
  expect(clean.differs).toEqual([]);
  expect(clean.agrees).toEqual(
    expect.arrayContaining(['aclrtMalloc', 'ACL_BF16', 'dtype bfloat16', 'format ND', 'aclCANNPackageVersion']),
  );
  const changed = text
    .replace('aclrtFree (void* devPtr', 'aclrtFree (void* devPtr, int flags')
    .replace('aclrtSetDevice', 'aclrtSetDeviceV2')
    .replace('aclsysGetVersionStr', 'aclsysGetOther')
    .replace('ACL_BF16 = 27', 'ACL_BF16 = 28')
    .replace('ACL_HIFLOAT4 = 42,', '')
    .replace('ACL_EVENT_SYNC = 1', 'ACL_EVENT_SYNC = 4')
    .replace('majorVersion[64]', 'majorVersion[32]');
  const found = verify([], { 'acl/acl.h': changed });
  expect(found.differs).toEqual([
    'aclrtFree',
    'aclrtSetDevice',
    'ACL_BF16',
    'ACL_EVENT_SYNC',
    'dtype bfloat16',
    'aclCANNPackageVersion',
  ]);
  expect(found.unchecked).toEqual(expect.arrayContaining(['ACL_HIFLOAT4', 'aclsysGetVersionStr', 'aclopLoad']));
});

test.each([
  ['true', 'gave no assembly output'],
  ['no-such-compiler -O2', 'cannot run the C++ compiler no-such-compiler'],
])('CXX=%s passes nothing', (compiler, message) => {
  vi.stubEnv('CXX', compiler);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(() => verify(['A'], { 'a.h': header('A') })).toThrow(message);
});

test('the command exits 0 only where something was checked and nothing differs', () => {
  const run = (folder: string) => cli(['verify', '--release', '9.1.0', '--opdefs', definitions('A', 'B'), folder]);
  const linked = scratch({ 'a.h': header('A') });
  symlinkSync(linked, join(linked, 'latest'));
  expect(run(linked)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('ops: 1 agree, 0 differ, 1 not checked'),
  });
  expect(run(scratch({ 'a.h': header('A', { params: `int n, ${PARAMS}` }) }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('aclnnA'),
  });
  expect(run(scratch({ 'other.h': 'int f();' }))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nothing was checked'),
  });
  expect(run(join(linked, 'absent'))).toMatchObject({ status: 1, stderr: expect.stringContaining('no such folder') });
});
