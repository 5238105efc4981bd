import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { changeFiles, settle } from '../../generator/support/transaction.js';
import { BIN, cli } from '../support/cli.js';
import { contentsOf, FOLDER, scratch } from '../support/scratch.js';

/** Runs the command line, which sends itself a real signal just before its nth call of `method` within the folder. */
function interrupted(
  args: string[],
  folder: string,
  signal: string,
  [method, nth]: readonly [string, number],
  env = {},
) {
  const preload = `
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const original = fs.${method};
    let calls = 0;
    fs.${method} = (path, ...rest) => {
      if (String(path).startsWith(${JSON.stringify(folder)}) && ++calls === ${nth}) process.kill(process.pid, '${signal}');
      return original(path, ...rest);
    };
    syncBuiltinESMExports();`;
  const url = pathToFileURL(join(scratch({ 'preload.mjs': preload }), 'preload.mjs')).href;
  return spawnSync(process.execPath, ['--import', url, BIN, ...args], { env: { ...process.env, ...env } });
}

const WHILE_STAGING = ['writeFileSync', 3] as const;
const WHILE_REPLACING = ['renameSync', 3] as const;
const WHILE_TIDYING = ['unlinkSync', 1] as const;

const header = (names: string[]) =>
  names
    .map(
      (name) => `aclnnStatus aclnn${name}GetWorkspaceSize(const aclTensor* x, aclTensor* out, uint64_t* workspaceSize,
        aclOpExecutor** executor);
      aclnnStatus aclnn${name}(void* workspace, uint64_t workspaceSize, aclOpExecutor* executor, aclrtStream stream);`,
    )
    .join('\n');

const definition = (name: string) =>
  `op: aclnn${name}\nparams: { x: tensor, out: { type: tensor, direction: out, shape: x.shape, dtype: x.dtype } }\n`;

const COMMANDS = {
  generate(folder: string) {
    const from = (opdefs: string) => ['generate', '--opdefs', opdefs, '--out', folder];
    const kept = { 'kept/aclnnKept.yaml': definition('Kept') };
    return [
      from(scratch({ ...kept, 'gone/aclnnGone.yaml': definition('Gone') })),
      from(scratch({ ...kept, 'added/aclnnAdded.yaml': definition('Added') })),
    ];
  },
  import(folder: string) {
    const from = (release: string, names: string[]) => {
      return ['import', '--opdefs', folder, '--release', release, scratch({ 'aclnn_ops.h': header(names) })];
    };
    return [from('9.0.0', ['One', 'Two', 'Three']), from('9.1.0', ['One', 'Two', 'Three', 'Four'])];
  },
};

describe.each(['generate', 'import'] as const)('%s', (command) => {
  let states: Record<string, string>[] | undefined;

  function prepared() {
    const folder = scratch();
    const steps = COMMANDS[command](folder);
    const [before, after] = (states ??= steps.map((step) => {
      expect(cli(step).status).toBe(0);
      return contentsOf(folder);
    }));
    rmSync(folder, { recursive: true });
    cpSync(scratch(Object.fromEntries(Object.entries(before).filter(([, text]) => text !== FOLDER))), folder, {
      recursive: true,
    });
    return { folder, args: steps[1], before, after };
  }

  test.each([
    ['SIGINT', WHILE_REPLACING],
    ['SIGTERM', WHILE_STAGING],
  ])('finishes before %s ends it', (signal, moment) => {
    const { folder, args, after } = prepared();
    expect(interrupted(args, folder, signal, moment).signal).toBe(signal);
    expect(contentsOf(folder)).toEqual(after);
  });

  test.each([
    [WHILE_STAGING, 'before'],
    [WHILE_REPLACING, 'before'],
    [WHILE_TIDYING, 'after'],
  ] as const)('killed at %j, it is brought to the state %s', (moment, state) => {
    const { folder, args, ...expected } = prepared();
    expect(interrupted(args, folder, 'SIGKILL', moment, { TMPDIR: scratch() }).signal).toBe('SIGKILL');
    expect(contentsOf(folder)).not.toEqual(expected[state]);
    settle(folder);
    expect(contentsOf(folder)).toEqual(expected[state]);
  });

  test('after a kill, the next run cleans up and does the work', () => {
    const { folder, args, after } = prepared();
    const env = { TMPDIR: scratch() };
    interrupted(args, folder, 'SIGKILL', WHILE_REPLACING, env);
    const next = cli(args, undefined, env);
    expect(next.stderr).toContain('undid the changes of an interrupted run');
    expect(next.status).toBe(0);
    expect(contentsOf(folder)).toEqual(after);
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  test('an edit made since the kill is kept', () => {
    const { folder, args, before } = prepared();
    interrupted(args, folder, 'SIGKILL', ['renameSync', command === 'import' ? 3 : 12], { TMPDIR: scratch() });
    const left = contentsOf(folder);
    const replaced = Object.keys(before).find((path) => path in left && left[path] !== before[path])!;
    writeFileSync(join(folder, replaced), 'mine');
    settle(folder);
    expect(contentsOf(folder)).toEqual({ ...before, [replaced]: 'mine' });
  });
});

test('a failure among the renames restores what was replaced and deleted', () => {
  const folder = scratch({ 'a.txt': 'a', 'b.txt': 'b', 'folder/c.txt': 'c' });
  const before = contentsOf(folder);
  const changes = [{ path: 'a.txt', content: '1' }, { path: 'b.txt' }, { path: 'new/d.txt', content: '2' }];
  // The folder is made for the file before this one.
  expect(() => changeFiles(folder, [...changes, { path: 'new', content: '3' }])).toThrow('left as it was');
  expect(contentsOf(folder)).toEqual(before);
});

test('a file keeps its mode, and a link is followed only where asked', () => {
  const [folder, elsewhere] = [scratch(), scratch({ a: 'a', b: 'b' })];
  for (const name of ['a', 'b']) symlinkSync(join(elsewhere, name), join(folder, name));
  chmodSync(join(elsewhere, 'a'), 0o640);
  changeFiles(folder, [
    { path: 'a', content: '1', followsLink: true },
    { path: 'b', content: '2' },
  ]);
  expect(contentsOf(elsewhere)).toEqual({ a: '1', b: 'b' });
  expect(statSync(join(elsewhere, 'a')).mode & 0o777).toBe(0o640);
  expect(readlinkSync(join(folder, 'a'))).toBe(join(elsewhere, 'a'));
  expect(readFileSync(join(folder, 'b'), 'utf8')).toBe('2');
});

test('a journal that was cut short is dropped', () => {
  const folder = scratch({ [`.node-cann-${process.pid}.pending`]: '{"entries":[{"pa', 'a.txt': 'a' });
  settle(folder);
  expect(contentsOf(folder)).toEqual({ 'a.txt': 'a' });
});
