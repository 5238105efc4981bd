import { applicableRelease } from '../../runtime/vocabulary/releases.js';
import type { Model, Op, ReleaseFacts } from './op.js';

/** What holds of an op in an installed release; with none, what its definition states first. */
export function factsInRelease(op: Op, release: string | undefined): ReleaseFacts {
  const known = release && applicableRelease(op.releases, release);
  return (known && op.changes[known]) || op;
}

/** The known releases that have any op, oldest first. */
export function importedReleases({ ops, releases }: Model): string[] {
  return releases.filter((name) => ops.some((op) => op.releases.includes(name)));
}
