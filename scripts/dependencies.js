import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs the dependencies where they are missing or outdated. Import whatever needs them afterwards. */
export function installDependencies() {
  const installedAt = changedAt('node_modules/.package-lock.json');
  if (installedAt < changedAt('package-lock.json') || !changedAt('node_modules/vitest')) {
    run('npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund');
  }
}
