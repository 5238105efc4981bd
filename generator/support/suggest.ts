import { distance } from 'fastest-levenshtein';

const LISTED_AT_MOST = 12;
const LONGEST_COMPARED = 100;

/** The known name that this one is likely a misspelling of. */
export function likeliest(name: string, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const typed = name.slice(0, LONGEST_COMPARED).toLowerCase();
  const folded = names.map((candidate) => candidate.toLowerCase());
  // Between equals, a name of the same length is likelier: two letters were swapped.
  const cost = (candidate: string): number =>
    distance(typed, candidate) - (candidate.length === typed.length ? 0.5 : 0);
  const best = folded.reduce((nearest, candidate) => (cost(candidate) < cost(nearest) ? candidate : nearest));
  return distance(typed, best) <= Math.max(2, typed.length / 3) ? names[folded.indexOf(best)] : undefined;
}

/** The end of an "unknown …" message: the name that is `meant` or likeliest, or else a few of those known. */
export function suggest(name: string, known: Iterable<string>, meant?: string): string {
  const names = [...new Set(known)];
  const best = meant ?? likeliest(name, names);
  if (best !== undefined || names.length === 0) return best === undefined ? '' : `; did you mean ${best}?`;
  return `; expected one of ${names.slice(0, LISTED_AT_MOST).join(', ')}${names.length > LISTED_AT_MOST ? ', …' : ''}`;
}
