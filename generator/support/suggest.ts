import { closest, distance } from 'fastest-levenshtein';

const LISTED_AT_MOST = 12;
const LONGEST_COMPARED = 100;

/** The end of an "unknown …" message: the likeliest known name, or else a few of them. */
export function suggest(name: string, known: Iterable<string>): string {
  const names = [...new Set(known)];
  if (names.length === 0) return '';
  const typed = name.slice(0, LONGEST_COMPARED).toLowerCase();
  const folded = names.map((candidate) => candidate.toLowerCase());
  const best = closest(typed, folded);
  if (distance(typed, best) <= Math.max(2, typed.length / 3)) return `; did you mean ${names[folded.indexOf(best)]}?`;
  return `; expected one of ${names.slice(0, LISTED_AT_MOST).join(', ')}${names.length > LISTED_AT_MOST ? ', …' : ''}`;
}
