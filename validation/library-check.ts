// Puts a call straight to the library, to find where it and the definition disagree.
import { NOT_SIMULATED } from '../runtime/statuses.js';
import type { Arguments } from './op-tests.js';
import { errorOf, type Subject } from './subject.js';
import type { Trial } from './trials.js';
import { showTrial } from './wrapper-checks.js';

/** `fallback` has the outputs to pass where a refused call has none of its own. */
export function checkLibrary(subject: Subject, trial: Trial, fallback: Arguments): string[] {
  const facts = subject.facts();
  const verdict = subject.verdict(trial.call);
  const given = Object.entries(trial.call).filter(([, value]) => value !== undefined);
  const call = { ...fallback, ...subject.inferred(trial.call, verdict), ...Object.fromEntries(given) };
  let status = 0 as number | undefined;
  const unavailable = errorOf(() => (status = subject.libraryStatus(call)));
  if (unavailable && unavailable.code !== 'ERR_OP_UNAVAILABLE') throw unavailable;
  // The call can have an argument that the installed release lacks.
  if (unavailable || status === undefined) return [];

  const { refusal } = verdict;
  const accepted = status === 0 || status === NOT_SIMULATED;
  const isAgreed = refusal ? !accepted && subject.isSameRefusal(status, refusal.status) : accepted;
  if (facts.supported ? isAgreed : !accepted) return [];
  const definition = !facts.supported
    ? 'says that the product lacks the op'
    : refusal
      ? `refuses it with ${refusal.status} (${refusal.message})`
      : 'accepts it';
  return [
    `${showTrial({ ...trial, call })}: the definition ${definition}, but the library ${accepted ? 'accepts it' : `gives ${status}`}`,
  ];
}
