import { distance } from 'fastest-levenshtein';

const LISTED_AT_MOST = 12;
const LONGEST_COMPARED = 100;

/** The end of an "unknown …" message: the likeliest known name, or else a few of them. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  if (names.length === 0) return '';
  const typed = name.slice(0, LONGEST_COMPARED).toLowerCase();
  const folded = names.map((candidate) => candidate.toLowerCase());
  // Between equals, a name of the same length is likelier: two letters were swapped.
  const cost = (candidate: string): number =>
    distance(typed, candidate) - (candidate.length === typed.length ? 0.5 : 0);
  const best = folded.reduce((nearest, candidate) => (cost(candidate) < cost(nearest) ? candidate : nearest));
  if (distance(typed, best) <= Math.max(2, typed.length / 3)) return `; did you mean ${names[folded.indexOf(best)]}?`;
  return `; expected one of ${names.slice(0, LISTED_AT_MOST).join(', ')}${names.length > LISTED_AT_MOST ? ', …' : ''}`;
}
