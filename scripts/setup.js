// Makes a fresh clone ready: installs the dependencies where they are missing or outdated, then builds.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm', 'ci', '--ignore-scripts', '--include=dev');
}
await import('./build.js');
