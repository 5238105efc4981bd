// Memory that was allocated for one queue, and released while another may still be using it.
import type { Queue } from '../device/queue.js';
import { hasEnded } from './progress.js';
import { LEAST_WORTH_FOLLOWING } from './sizes.js';
import type { FreeSpans, Span } from './spans.js';
import { usage } from './usage.js';

interface Crossing {
  readonly span: Span;
  /** The queue that it was allocated for. */
  readonly home: Queue;
  /** The last task of each queue that may be using it. */
  readonly uses: Map<Queue, number>;
}

export class Crossings {
  #waiting: Crossing[] = [];
  readonly #free: FreeSpans;

  constructor(free: FreeSpans) {
    this.#free = free;
  }

  get users(): Queue[] {
    return this.#waiting.flatMap(({ uses }) => [...uses.keys()]);
  }

  add(crossing: Crossing): void {
    if (!this.#tryToFree(crossing, crossing.home)) this.#waiting.push(crossing);
  }

  /** Frees what only its home, or only the queue in need, may still be using. */
  freeFinished(inNeed?: Queue): void {
    this.#waiting = this.#waiting.filter((crossing) => !this.#tryToFree(crossing, inNeed));
  }

  /**
   * A queue that feeds a slower one could run ahead without end, taking new memory for each block. So it is held back
   * once the other has more of its memory than the program has ever had in use, which one request alone cannot have.
   */
  holdBack(feeder: Queue): void {
    const own = this.#waiting.filter(({ home }) => home === feeder);
    const bytesWith = new Map<Queue, number>();
    for (const { span, uses } of own) {
      for (const user of uses.keys()) bytesWith.set(user, (bytesWith.get(user) ?? 0) + span.size);
    }
    for (const [user, bytes] of bytesWith) {
      if (user === feeder || bytes <= usage.peakAllocatedBytes + LEAST_WORTH_FOLLOWING) continue;
      feeder.follow(user, user.queued);
      for (const { uses } of own) if (uses.delete(user)) uses.set(feeder, feeder.queued);
    }
  }

  #tryToFree({ span, home, uses }: Crossing, inNeed: Queue | undefined): boolean {
    for (const [user, task] of uses) if (hasEnded(user, task)) uses.delete(user);
    const [[user, task] = [home, 0]] = uses;
    if (uses.size > 1 || (user !== home && user !== inNeed)) return false;
    this.#free.give(span, user, task);
    return true;
  }
}
