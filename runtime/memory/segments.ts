// What a pool holds of the device: when to ask for more, how much, and what to give back first.
import { native, Pages } from '../backend/native.js';
import { memoryInfo } from '../device/memory-info.js';
import type { Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { OUT_OF_MEMORY } from '../statuses.js';
import { poll } from './progress.js';
import { BUDGET, charged, LEAST_WORTH_WAITING, PADDING, planSegment, WIDEST_SPREAD } from './sizes.js';
import { Segment, Span, type FreeSpans } from './spans.js';
import { usage } from './usage.js';

export function isOutOfMemory(thrown: unknown): thrown is CannError {
  return thrown instanceof CannError && OUT_OF_MEMORY.includes(thrown.status);
}

function total<T>(items: Iterable<T>, bytesOf: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += bytesOf(item);
  return sum;
}

export class Segments {
  readonly #all = new Set<Segment>();
  readonly #free: FreeSpans;
  #held = 0;

  constructor(free: FreeSpans) {
    this.#free = free;
  }

  /** Whether a new segment for a padded block would take the pool past `limit` bytes. */
  wouldExceed(padded: number, limit: number): boolean {
    return this.#held + charged(padded) > limit;
  }

  /** Makes a free span for a block that fits in none. `peak` is the most that the pool has had in use, with it. */
  grow(queue: Queue, padded: number, peak: number): Span {
    // Only smaller ones go, so each exchange leaves the pool able to hold more, and a loop settles.
    const outgrown = this.#unused().filter((span) => span.size < padded && span.isReadyFor(queue));
    if (outgrown.length > 0 && this.wouldExceed(padded, BUDGET.release * peak)) {
      this.#releaseOutgrown(outgrown, queue, padded, peak);
    }
    const kin = [...this.#all].filter(({ least }) => least <= padded);
    const { size, inHugePages } = planSegment(padded, {
      used: total(kin, ({ used }) => used),
      held: total(kin, ({ size }) => size),
      isGrowing: outgrown.length > 0,
      allowance: BUDGET.most * peak - this.#held,
      free: memoryInfo(queue.device).free,
    });
    try {
      return this.#reserve(queue, padded, size, inHugePages ? Pages.huge : Pages.small);
    } catch (thrown) {
      if (!isOutOfMemory(thrown)) throw thrown;
    }
    return this.growExactly(queue, padded);
  }

  /** Takes no more than the block needs, and so does without huge pages. */
  growExactly(queue: Queue, padded: number): Span {
    return this.#reserve(queue, padded, padded, Pages.small);
  }

  /** Every queue of the device must be idle, and the free spans merged. */
  releaseUnused(): void {
    for (const span of this.#unused()) this.#release(span);
  }

  #unused(): Span[] {
    return this.#free.all.filter((span) => span.size === span.segment.size);
  }

  #releaseOutgrown(outgrown: readonly Span[], queue: Queue, padded: number, peak: number): void {
    // aclrtFree does not wait for queued work.
    if (outgrown.some((span) => !span.isIdle)) poll(queue);
    const busy = outgrown.filter((span) => !span.isIdle);
    for (const span of outgrown) if (span.isIdle) this.#release(span);
    if (total(busy, ({ size }) => size) < LEAST_WORTH_WAITING || !this.wouldExceed(padded, BUDGET.most * peak)) return;
    queue.drain();
    for (const span of busy) this.#release(span);
  }

  #reserve(queue: Queue, padded: number, size: number, pages: Pages): Span {
    const id = native.allocate(queue.device, size - PADDING, pages);
    const segment = new Segment(id, size, padded / WIDEST_SPREAD);
    const span = new Span(segment, 0, size, queue, 0);
    this.#held += size;
    usage.reservedBytes += size;
    this.#all.add(segment);
    this.#free.add(span);
    return span;
  }

  #release(span: Span): void {
    const { segment } = span;
    this.#free.remove(span);
    this.#all.delete(segment);
    this.#held -= segment.size;
    usage.reservedBytes -= segment.size;
    native.release(segment.id);
  }
}
