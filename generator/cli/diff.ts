import { statSync } from 'node:fs';
import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import type { Report } from '../diff/change.js';
import { compareModels, compareReleasesOf } from '../diff/compare.js';
import { asMarkdown } from '../diff/markdown.js';
import { loadModel } from '../model/load.js';
import { importedReleases } from '../model/release-facts.js';
import { UserError } from '../support/failure.js';

export interface DiffOptions {
  readonly opdefs?: string;
  readonly json?: boolean;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function betweenReleases(from: string, to: string, opdefs: string | undefined): Report {
  const model = loadModel(opdefs);
  const imported = importedReleases(model);
  const [a, b] = [from, to].map((wanted) => {
    const known = imported.find((release) => compareReleases(release, wanted) === 0);
    if (known) return known;
    const hint = isFolder(wanted) ? `; for the folder of that name, write ./${wanted}` : '';
    throw new UserError(
      `${wanted} has not been imported; the definitions have ${imported.join(', ') || 'no release'}${hint}`,
      2,
    );
  });
  return compareReleasesOf(model, a, b);
}

function betweenFolders(from: string, to: string, opdefs: string | undefined): Report {
  const odd = [from, to].find((path) => !isFolder(path) && !isRelease(path));
  if (odd !== undefined) throw new UserError(`${odd} is neither a release nor a folder of definitions`, 2);
  if (!isFolder(from) || !isFolder(to)) throw new UserError('give two releases or two folders, not one of each', 2);
  if (opdefs) throw new UserError('--opdefs is for comparing releases; two folders need none', 2);
  return compareModels(loadModel(from), loadModel(to), from, to);
}

/** Differences are what was asked for, not a finding, so any report exits 0. */
export function diff(from: string, to: string, { opdefs, json }: DiffOptions): number {
  const report = (isRelease(from) && isRelease(to) ? betweenReleases : betweenFolders)(from, to, opdefs);
  process.stdout.write(json ? `${JSON.stringify(report)}\n` : asMarkdown(report));
  return 0;
}
