// The origins of a block that has been written in parts, such as a cache of keys. A write is only logged, and the runs
// are worked out when a fault, or another stream's work, makes them matter.
import { SOUND, type Origin } from '../device/origin.js';
import { hullOf, overlap, runsOf, union, without, type Runs, type View } from './runs.js';

const LONGEST_LOG = 256;

export class Patchwork {
  /** The elements that are not known to be sound. */
  readonly #runs = new Map<Origin, Runs>();
  readonly #log: { readonly view: View; readonly origin: Origin }[] = [];

  constructor(before: Origin, storageSize: number) {
    if (before !== SOUND) this.#runs.set(before, [[0, storageSize]]);
  }

  write(view: View, origin: Origin): void {
    if (this.#log.push({ view, origin }) >= LONGEST_LOG) this.#replay();
  }

  /** With no view, of the whole block. */
  originOf(view?: View): Origin {
    this.#replay();
    const wanted = view && (runsOf(view) ?? hullOf(view));
    let found = SOUND;
    for (const [origin, runs] of this.#runs) if (!wanted || overlap(runs, wanted)) found = found.with(origin);
    return found;
  }

  #replay(): void {
    const log = this.#log.splice(0);
    // A stretch of writes of one origin is taken at once.
    for (let start = 0, end = 0; start < log.length; start = end) {
      while (log[end]?.origin === log[start].origin) end++;
      const views = log.slice(start, end).map(({ view }) => view);
      this.#paint(views, log[start].origin);
    }
  }

  /** A view of too many runs clears nothing, and counts as all that it spans. */
  #paint(views: readonly View[], origin: Origin): void {
    if (this.#runs.size === 0 && origin.isSound) return;
    const exact = views.map(runsOf);
    const cleared = union(...exact.map((runs) => runs ?? []));
    for (const [earlier, runs] of this.#runs) {
      const left = earlier.isSound ? [] : without(runs, cleared);
      if (left.length > 0) this.#runs.set(earlier, left);
      else this.#runs.delete(earlier);
    }
    if (origin.isSound) return;
    const spanned = exact.map((runs, index) => (runs ? [] : hullOf(views[index])));
    this.#runs.set(origin, union(this.#runs.get(origin) ?? [], cleared, ...spanned));
  }
}
