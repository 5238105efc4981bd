// What every kind of definition has.
import { posix } from 'node:path';
import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import type { FunctionFile, HelperFile, OpFile } from '../definition/files.js';
import { wrapperName } from '../definition/names.js';
import type { Location } from '../support/problem.js';

/** Each is the key that starts its file: two-phase ops, single ops, and plain C functions for programs and for us. */
export const KINDS = ['op', 'aclop', 'helper', 'function'] as const;
export type Kind = (typeof KINDS)[number];

/** What files are named and grouped by. */
export interface Identity<K extends Kind = Kind> {
  readonly kind: K;
  /** The C name, which for a two-phase op is phase 2's. A single op has its type. */
  readonly symbol: string;
  /** The wrapper's name. It can be a reserved word (`var`). */
  readonly name: string;
  /** The definition's folder; safe as a file name and, with `-` replaced, in an identifier. */
  readonly category: string;
  /** The definition's path within its folder of definitions, with forward slashes. */
  readonly source: string;
  /** The releases known to have it, oldest first. Empty for a custom op and a single op. */
  readonly releases: readonly string[];
}

export interface Defined<K extends Kind> extends Identity<K> {
  /** Any text: escape it wherever it is written. So for `deprecated`, `unread` and every note and message. */
  readonly summary: string;
  readonly locate: () => Location;
}

type File = OpFile | HelperFile | FunctionFile;

function categoryOf(path: string): string {
  const name = posix
    .dirname(path)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');
  // `index` is the file that gathers the categories.
  return name === '' || name === 'index' ? 'general' : name;
}

function readReleases({ data, site }: File): string[] {
  const releases = (data.releases ?? []).filter((release, index) => {
    if (!isRelease(release)) site.at('releases', index).error(`${release} is not a release, such as 9.1.0 or 8.1.RC1`);
    return isRelease(release);
  });
  return [...new Set(releases)].sort(compareReleases);
}

export function identify<K extends Kind>(kind: K, symbol: string, file: File): Identity<K> {
  const name = kind === 'function' ? symbol : wrapperName(symbol);
  return { kind, symbol, name, category: categoryOf(file.path), source: file.path, releases: readReleases(file) };
}

export function definedBy<K extends 'helper' | 'function'>(
  symbol: string,
  file: (HelperFile | FunctionFile) & { readonly kind: K },
): Defined<K> {
  const { kind, data, site } = file;
  return { ...identify<K>(kind, symbol, file), summary: data.summary ?? '', locate: () => site.at(kind).locate() };
}

/** How a program reaches it. */
export function accessPath({ kind, name }: Identity): string {
  return { op: `ops.${name}`, helper: `ops.${name}`, aclop: `aclop.ops.${name}`, function: 'internal' }[kind];
}
