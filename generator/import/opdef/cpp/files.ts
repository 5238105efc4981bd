// The files around an OpDef. One that cannot be read counts as empty: what it lacks is reported where that is needed.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../../support/read-text.js';

const MAX_BYTES = 4 << 20;

export function textOf(file: string): string {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readText(file, MAX_BYTES) : '';
  } catch {
    return '';
  }
}

export function filesIn(folder: string, name: RegExp): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .flatMap((entry) => (name.test(entry) ? join(folder, entry) : []));
  } catch {
    return [];
  }
}
