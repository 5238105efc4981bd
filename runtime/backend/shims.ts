// Finds the C prototype by which to call an op in the installed release.
import { fileURLToPath } from 'node:url';
import { CannError, messageOf } from '../errors.js';
import type { Literal, ParamKind } from '../vocabulary/params.js';
import { applicableRelease, compareReleases } from '../vocabulary/releases.js';
import { native } from './native.js';

/** The file of a library of shims built apart from the addon. */
export type ShimSource = string | URL;

export interface Shim {
  readonly id: number;
  /** Whether it comes from a library of its own, and not from the addon. */
  readonly isCustom: boolean;
  readonly params: readonly { readonly name: string; readonly kind: ParamKind }[];
  readonly releases: readonly string[];
  /** The values of parameters that only this prototype has. */
  readonly fallbacks: ReadonlyMap<string, Literal | null>;
}

const listings = new Map<string | undefined, Map<string, number[]>>();

function list(path: string | undefined): Map<string, number[]> {
  let listing: string;
  try {
    listing = native.addShims(path === undefined ? undefined : native.open(path, false));
  } catch (cause) {
    throw new CannError(`cannot use ${path}: ${messageOf(cause)}. Generate and build it with this node-cann.`, {
      code: 'ERR_BINDINGS_MISMATCH',
      cause,
    });
  }
  const [first, ...symbols] = listing.split(' ');
  const ids = new Map<string, number[]>();
  symbols.forEach((symbol, index) => ids.set(symbol, [...(ids.get(symbol) ?? []), Number(first) + index]));
  return ids;
}

function describe(id: number, isCustom: boolean): Shim {
  const [params, releases, fallbacks] = native.describeShim(id);
  const words = (text: string): string[] => text.split(' ').filter(Boolean);
  return {
    id,
    isCustom,
    params: words(params)
      .map((param) => param.split(':'))
      .map(([name, kind]) => ({ name, kind: kind as ParamKind })),
    releases: words(releases),
    fallbacks: new Map(Object.entries(JSON.parse(fallbacks || '{}') as Record<string, Literal | null>)),
  };
}

function listingOf(source?: ShimSource): Map<string, number[]> {
  const path = source instanceof URL ? fileURLToPath(source) : source;
  const listing = listings.get(path) ?? list(path);
  listings.set(path, listing);
  return listing;
}

/** Every op that the addon was built with. */
export function builtInSymbols(): string[] {
  return [...listingOf().keys()];
}

export function findShim(symbol: string, installed: string, source?: ShimSource): Shim | undefined {
  const shims =
    listingOf(source)
      .get(symbol)
      ?.map((id) => describe(id, source !== undefined)) ?? [];
  const release = applicableRelease(shims.flatMap(({ releases }) => releases).sort(compareReleases), installed);
  return shims.find(({ releases }) => release !== undefined && releases.includes(release)) ?? shims.at(0);
}
