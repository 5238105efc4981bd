const RELEASE = /^(\d+)\.(\d+)\.(RC|T)?(\d+)(?:[.-](alpha|beta|rc)\.?(\d+)|\.(\d+))?$/i;
const PRERELEASES = ['alpha', 'beta', 'rc'];
const PATCH_KINDS = ['T', 'RC', ''];

/** Whether the text is a toolkit version, such as `8.1.RC1`, `8.5.0.alpha001` or `9.2.0-beta.2`. */
export function isRelease(text: string): boolean {
  return RELEASE.test(text);
}

function sortKey(release: string): number[] {
  const match = RELEASE.exec(release);
  if (!match) throw new RangeError(`"${release}" is not a CANN release (expected a version such as 9.1.0 or 8.1.RC1)`);
  const [, major, minor, patchKind = '', patch, prerelease = '', prereleaseNumber, hotfix] = match;
  const stage = prerelease ? PRERELEASES.indexOf(prerelease.toLowerCase()) : PRERELEASES.length;
  const kind = PATCH_KINDS.indexOf(patchKind.toUpperCase());
  return [major, minor, kind, patch, stage, prereleaseNumber ?? hotfix ?? 0].map(Number);
}

/** The vendor's order: RCn comes before any numeric patch, and a prerelease before its release. */
export function compareReleases(a: string, b: string): number {
  const other = sortKey(b);
  return Math.sign(
    sortKey(a)
      .map((part, index) => part - other[index])
      .find((difference) => difference !== 0) ?? 0,
  );
}

/** The newest of `known` (oldest first) that is not after `installed`, or else the oldest. */
export function applicableRelease(known: readonly string[], installed: string): string | undefined {
  return known.findLast((release) => compareReleases(release, installed) <= 0) ?? known[0];
}

/** Whether every known prototype is older than the installed release, in which it may therefore have changed. */
export function isUnconfirmedIn(known: readonly string[], installed: string): boolean {
  return known.length > 0 && known.every((release) => compareReleases(release, installed) < 0);
}
