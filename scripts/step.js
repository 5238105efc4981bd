// Skips a step of the build where neither its inputs nor its outputs have changed since it last succeeded.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const STAMPS = join(ROOT, 'build/stamps');
const INPUTS_OF_ALL = ['scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];

function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return `${path} ${stats?.size} ${stats?.mtimeMs}\n`;
  return readdirSync(path)
    .map((name) => describe(join(path, name)))
    .join('');
}

function fingerprint(paths) {
  const listing = paths.map((path) => describe(join(ROOT, path))).join('');
  return createHash('sha256').update(listing).digest('hex');
}

/** `inputs` and `outputs` are files and folders of the project. */
export async function step(name, { inputs, outputs }, action) {
  const stamp = join(STAMPS, name);
  const given = fingerprint([...INPUTS_OF_ALL, ...inputs]);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === given + fingerprint(outputs)) return;
  rmSync(stamp, { force: true });
  await action();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, given + fingerprint(outputs));
}
