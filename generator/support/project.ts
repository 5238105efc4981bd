// Where commands write, so that an installed package works in its user's project and never changes itself.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { UserError } from './failure.js';
import { PACKAGE_ROOT } from './package-root.js';

export const PROJECT_OPDEFS = 'opdefs';

/** As opposed to running from a clone. */
export const IS_INSTALLED = PACKAGE_ROOT.split(sep).includes('node_modules');

/** `path` need not exist, and can lead through links. */
export function isInInstalledPackage(path: string): boolean {
  if (!IS_INSTALLED) return false;
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  return (realpathSync(existing) + sep).startsWith(PACKAGE_ROOT + sep);
}

export function outsideInstalledPackage(path: string): string {
  if (!isInInstalledPackage(path)) return path;
  throw new UserError(`${path} is inside the installed node-cann; name a folder of your own project`, 2);
}

export function outputFolder(opdefs: string, out: string | undefined): string {
  if (out !== undefined) return outsideInstalledPackage(out);
  return outsideInstalledPackage(isInInstalledPackage(opdefs) ? 'generated' : resolve(opdefs, '../generated'));
}
