import { lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the dependencies where they are missing or outdated. Import whatever needs them afterwards. */
export function installDependencies() {
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const installedAt = changedAt('node_modules/.package-lock.json');
  if (installedAt < changedAt('package-lock.json') || !changedAt('node_modules/vitest')) {
    run('npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund');
  }
}
