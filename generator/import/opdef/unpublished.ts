// OpDefs that give no op of their own, which one line names.
import { relative, sep } from 'node:path';
import type { Statement } from '../statement.js';

const MOST_NAMED = 30;

const INTERNAL = 'their CMakeLists.txt keeps them internal, and no header or page has the public op';
const SAMPLE = 'they are examples or tests; name their folder to import them';

/** `root` is the folder under which the file was found. */
export function whyUnpublished({ exposure }: Statement, file: string, root: string | undefined): string | undefined {
  if (exposure !== 'public') return INTERNAL;
  const folders = root === undefined ? [] : relative(root, file).split(sep);
  return folders.some((folder) => /^(examples?|tests?|templates?)$/.test(folder)) ? SAMPLE : undefined;
}

export function unpublishedLine(reason: string, files: readonly string[]): string {
  const more = files.length > MOST_NAMED ? `, and ${files.length - MOST_NAMED} more` : '';
  return `OpDefs not imported, since ${reason}: ${files.slice(0, MOST_NAMED).join(', ')}${more}`;
}
