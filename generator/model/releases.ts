import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import type { HelperFile, OpFile } from '../definition/files.js';

export function readReleases({ data, site }: OpFile | HelperFile): string[] {
  const releases = (data.releases ?? []).filter((release, index) => {
    if (!isRelease(release)) site.at('releases', index).error(`${release} is not a release, such as 9.1.0 or 8.1.RC1`);
    return isRelease(release);
  });
  return [...new Set(releases)].sort(compareReleases);
}
