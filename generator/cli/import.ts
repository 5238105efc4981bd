import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { mergeInto, type Outcome } from '../import/merge/merge.js';
import { placeOf } from '../import/merge/plan.js';
import { readSources } from '../import/sources.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_OPDEFS } from '../support/package-root.js';
import { progressLine } from '../support/progress.js';

export interface ImportOptions {
  readonly release: string;
  readonly opdefs?: string;
}

/** What this run's files left unread, and what was guessed for want of them. */
function unreadLines({ news }: Outcome): string[] {
  const { symbol, found, base, vendor, release } = news;
  const stated = [found.header, found.page, found.opdef]
    .flatMap((located) => located?.gaps.map(({ message }) => message) ?? [])
    .filter((message) => vendor.unread.includes(message));
  const guesses = vendor.guesses.filter((message) => release === vendor.main || !base?.guesses.includes(message));
  return [...new Set([...stated, ...guesses])].map((message) => {
    const {
      file,
      lines: [first, ...more],
    } = placeOf(news, message);
    return `${file}:${first}: ${symbol}: not read: ${message}${more.length > 0 ? ` (also at ${more.join(', ')})` : ''}`;
  });
}

export function importSources(paths: readonly string[], { release, opdefs = PACKAGE_OPDEFS }: ImportOptions): number {
  const sources = readSources(
    paths,
    progressLine((done, total) => `read ${done} of ${total} files`),
  );
  for (const problem of sources.problems) console.error(problem);
  if (sources.ops.size === 0) throw new UserError(`no op was found in ${paths.join(', ')}; nothing was imported`);
  console.error(`merging ${sources.ops.size} ops into ${opdefs}`);
  const { outcomes, skipped } = mergeInto(
    opdefs,
    release,
    sources.ops,
    progressLine((done, total) => `merged ${done} of ${total} definitions`),
  );

  const unread = outcomes.flatMap(unreadLines);
  const clashes = outcomes.flatMap(({ news, path, clashes: found, heldBack }) => {
    const lines = found.map((clash) => `clash in ${clash.release}: ${clash.message}`);
    if (heldBack) {
      const place = heldBack.place && heldBack.place !== path ? `${join(opdefs, heldBack.place)}: ` : '';
      lines.push(`the main keys and rules were left as they were, since otherwise: ${place}${heldBack.message}`);
    }
    return lines.map((line) => `${join(opdefs, path)}: ${news.symbol}: ${line}`);
  });
  const failures = [...skipped].map(([symbol, { message, place }]) => {
    const { opdef, header = opdef, page = header } = sources.ops.get(symbol) ?? {};
    const isOurs = place !== undefined && existsSync(join(opdefs, place.replace(/:\d+:\d+$/, '')));
    return `${isOurs ? join(opdefs, place) : `${page?.file}:${page?.line}`}: ${symbol}: not imported: ${message}`;
  });
  for (const line of [...unread, ...clashes, ...failures]) console.error(line);

  const count = (result: Outcome['result']): string =>
    `${outcomes.filter((outcome) => outcome.result === result).length} ${result}`;
  console.log(
    `${release}: ${outcomes.length} ops (${count('added')}, ${count('changed')}, ${count('unchanged')}); ` +
      `${unread.length + sources.problems.length} things not read` +
      (clashes.length > 0 ? `; ${clashes.length} clashes` : '') +
      (failures.length > 0 ? `; ${failures.length} ops not imported` : ''),
  );
  const needsAttention = outcomes.some((outcome) => outcome.clashes.some(({ settled }) => !settled));
  return needsAttention || failures.length > 0 || sources.failed ? 1 : 0;
}
