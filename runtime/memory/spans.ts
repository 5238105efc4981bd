// Segments, the spans into which they are divided, and the search for a free one.
import type { Queue } from '../device/queue.js';
import { hasEnded } from './progress.js';
import { aligned } from './sizes.js';

/** For a handful of spans, `splice` costs more than all the rest of an allocation. */
const MOST_MOVED_ONE_BY_ONE = 32;

/** One `aclrtMalloc`. Sizes here include the padding. */
export class Segment {
  /** The bytes in spans that are not free. */
  used = 0;

  constructor(
    readonly id: number,
    readonly size: number,
    /** The smallest block that it takes while the device has room. */
    readonly least: number,
  ) {}
}

export class Span {
  isFree = false;
  before: Span | undefined = undefined;
  after: Span | undefined = undefined;

  constructor(
    readonly segment: Segment,
    readonly offset: number,
    public size: number,
    /** The only queue that may still be using a free span, and its last task that could. */
    public queue: Queue,
    public task: number,
  ) {}

  get isIdle(): boolean {
    return hasEnded(this.queue, this.task);
  }

  /** Whether the queue's next task can overwrite the span without waiting for another queue. */
  isReadyFor(queue: Queue): boolean {
    return this.isFree && (this.queue === queue || this.isIdle);
  }

  /** The task of `queue` after which a span that is ready for it is unused. */
  lastTaskOf(queue: Queue): number {
    return this.queue === queue ? this.task : 0;
  }

  /** Keeps the first `size` bytes, and returns the rest. */
  split(size: number): Span {
    const rest = new Span(this.segment, this.offset + size, this.size - size, this.queue, this.task);
    rest.before = this;
    rest.after = this.after;
    if (this.after) this.after.before = rest;
    this.after = rest;
    this.size = size;
    return rest;
  }

  /** Takes in the span after it. Both must be ready for `queue`. */
  absorb(next: Span, queue: Queue): void {
    this.task = Math.max(this.lastTaskOf(queue), next.lastTaskOf(queue));
    this.queue = queue;
    this.size += next.size;
    this.after = next.after;
    if (next.after) next.after.before = this;
  }
}

export class FreeSpans {
  /** The bytes that have been taken and not given back. */
  taken = 0;
  /** By size and then by place, so that the choice does not depend on the order in which they were freed. */
  readonly #sorted: Span[] = [];

  get all(): readonly Span[] {
    return this.#sorted;
  }

  /** The smallest span of at least `size` that is ready for the queue. */
  find(queue: Queue, size: number, inAnySegment = false): Span | undefined {
    const sorted = this.#sorted;
    for (let index = this.#position(size, -1, 0); index < sorted.length; index++) {
      const span = sorted[index];
      if ((inAnySegment || span.segment.least <= size) && span.isReadyFor(queue)) return span;
    }
    return undefined;
  }

  /** Puts the start of a free span to use. */
  take(span: Span, size: number): Span {
    this.remove(span);
    if (span.size > aligned(size)) this.add(span.split(aligned(size)));
    span.segment.used += span.size;
    this.taken += span.size;
    return span;
  }

  /** Frees a span that `queue` may use until `task`. */
  give(span: Span, queue: Queue, task: number): void {
    span.segment.used -= span.size;
    this.taken -= span.size;
    span.queue = queue;
    span.task = task;
    this.#addMerged(span, queue);
  }

  /** Merges the neighbours that were kept apart while different queues were using them. */
  mergeFor(queue: Queue): void {
    const startsRun = (span: Span): boolean =>
      span.isReadyFor(queue) && span.after?.isReadyFor(queue) === true && !span.before?.isReadyFor(queue);
    for (const span of this.#sorted.filter(startsRun)) {
      this.remove(span);
      this.#addMerged(span, queue);
    }
  }

  add(span: Span): void {
    span.isFree = true;
    const sorted = this.#sorted;
    const place = this.#position(span.size, span.segment.id, span.offset);
    if (sorted.length > MOST_MOVED_ONE_BY_ONE) return void sorted.splice(place, 0, span);
    for (let index = sorted.length; index > place; index--) sorted[index] = sorted[index - 1];
    sorted[place] = span;
  }

  remove(span: Span): void {
    span.isFree = false;
    const sorted = this.#sorted;
    const place = this.#position(span.size, span.segment.id, span.offset);
    if (sorted.length > MOST_MOVED_ONE_BY_ONE) return void sorted.splice(place, 1);
    for (let index = place + 1; index < sorted.length; index++) sorted[index - 1] = sorted[index];
    sorted.pop();
  }

  #addMerged(span: Span, queue: Queue): void {
    for (let next = span.after; next?.isReadyFor(queue); next = span.after) {
      this.remove(next);
      span.absorb(next, queue);
    }
    for (let previous = span.before; previous?.isReadyFor(queue); previous = span.before) {
      this.remove(previous);
      previous.absorb(span, queue);
      span = previous;
    }
    this.add(span);
  }

  #position(size: number, id: number, offset: number): number {
    let low = 0;
    for (let high = this.#sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      const other = this.#sorted[middle];
      if ((other.size - size || other.segment.id - id || other.offset - offset) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
