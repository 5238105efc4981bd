import { applicableRelease } from '../../runtime/vocabulary/releases.js';
import type { Model, Op, ReleaseFacts } from './op.js';

/** The release whose facts a definition's main keys hold, where it has the op. */
export const MAIN_RELEASE = '9.1.0';

function namesIn({ params }: ReleaseFacts): string {
  return params.map(({ name }) => name).join();
}

/** Whether the op's own list gathers the parameters of several releases, and so is no release's prototype. */
export function gathersReleases(op: Op): boolean {
  return op.releases.length > 0 && op.releases.every((release) => namesIn(op.changes[release] ?? op) !== namesIn(op));
}

/** What holds of an op in an installed release; with none, what its definition states first, if that is a prototype. */
export function factsInRelease(op: Op, release: string | undefined): ReleaseFacts {
  const wanted = release ?? (gathersReleases(op) ? MAIN_RELEASE : undefined);
  const known = wanted && applicableRelease(op.releases, wanted);
  return (known && op.changes[known]) || op;
}

/** The known releases that have any op, oldest first. */
export function importedReleases({ ops, releases }: Model): string[] {
  return releases.filter((name) => ops.some((op) => op.releases.includes(name)));
}
