// Cached memory of one device. A queue reuses what it freed at once, since the next use is queued behind the last.
// Another queue does so when that work has ended, so that neither waits for the other.
import { NO_REGION } from '../backend/native.js';
import { queues, type Queue, type Turn } from '../device/queue.js';
import { CannError } from '../errors.js';
import { Block } from './block.js';
import { Crossings } from './crossings.js';
import { hasEnded, pollUnlessActive } from './progress.js';
import { isOutOfMemory, Segments } from './segments.js';
import { aligned, blockSizeFor, BUDGET, PADDING } from './sizes.js';
import { FreeSpans, type Span } from './spans.js';
import { usage } from './usage.js';

/** Passing over a few costs less than making them again. */
const MOST_EMPTY_LISTS = 8;

class PooledBlock extends Block {
  /** What `allocatedBytes` counts for it. */
  readonly counted: number;

  constructor(
    readonly pool: Pool,
    readonly span: Span,
    size: number,
    /** The queue that it was allocated for. */
    readonly home: Queue,
  ) {
    super(span.segment.id, span.offset, size, home);
    this.counted = aligned(size);
    this.written = this.releasedAt = span.isIdle ? 0 : span.task;
  }

  protected recycle(): void {
    usage.allocatedBytes -= this.counted;
    this.releasedAt = this.queue.queued;
    this.pool.keep(this);
  }
}

function lastUsesOf({ readers = new Map<Queue, Turn>(), queue, releasedAt }: Block): Map<Queue, number> {
  return new Map(Array.from(readers, ([reader, { task }]) => [reader, task])).set(queue, releasedAt);
}

export class Pool {
  readonly #free = new FreeSpans();
  readonly #segments = new Segments(this.#free);
  /** Released blocks by size. They stay whole for as long as every request finds one, as in a steady loop. */
  readonly #recent = new Map<number, PooledBlock[]>();
  readonly #crossings = new Crossings(this.#free);
  readonly #workspaces = new Map<Queue, Span>();
  /** The most bytes that have been taken since the pool was last emptied. */
  #peak = 0;

  constructor(readonly device: number) {}

  allocate(queue: Queue, size: number): Block {
    const recent = this.#recent.get(size);
    const block =
      recent !== undefined && recent.length > 0 && recent[recent.length - 1].queue === queue
        ? (recent.pop() as PooledBlock)
        : new PooledBlock(this, this.#take(queue, size), size, queue);
    if ((usage.allocatedBytes += block.counted) > usage.peakAllocatedBytes) {
      usage.peakAllocatedBytes = usage.allocatedBytes;
    }
    return block;
  }

  keep(block: PooledBlock): void {
    const { span, home, queue, readers } = block;
    if (readers !== undefined || queue !== home) {
      this.#crossings.add({ span, home, uses: lastUsesOf(block) });
    } else if (!this.#recent.get(block.size)?.push(block)) {
      this.#recent.set(block.size, [block]);
    }
  }

  growWorkspace(queue: Queue, bytes: number): void {
    this.#dropWorkspace(queue);
    const size = blockSizeFor(bytes);
    const span = this.#take(queue, size);
    this.#workspaces.set(queue, span);
    queue.workspace = { id: span.segment.id, offset: span.offset, size };
  }

  /** Gives back every segment that has no block in use. Blocks until the device's queued work has ended. */
  empty(): void {
    this.#reclaimAll();
    this.#segments.releaseUnused();
    this.#peak = this.#free.taken;
  }

  #take(queue: Queue, size: number): Span {
    const padded = size + PADDING;
    this.#mergeRecent();
    const span = this.#free.take(this.#free.find(queue, padded) ?? this.#makeRoom(queue, padded), padded);
    this.#peak = Math.max(this.#peak, this.#free.taken);
    return span;
  }

  #mergeRecent(): void {
    for (const blocks of this.#recent.values()) {
      for (let block = blocks.pop(); block; block = blocks.pop())
        this.#free.give(block.span, block.queue, block.releasedAt);
    }
    if (this.#recent.size > MOST_EMPTY_LISTS) this.#recent.clear();
  }

  #dropWorkspace(queue: Queue): void {
    const span = this.#workspaces.get(queue);
    if (!span) return;
    this.#workspaces.delete(queue);
    queue.workspace = NO_REGION;
    this.#free.give(span, queue, queue.queued);
  }

  /** Tries the cheapest ways first. */
  #makeRoom(queue: Queue, padded: number): Span {
    this.#reclaimFromOthers(queue);
    const reclaimed = this.#free.find(queue, padded) ?? this.#findBehindOthers(queue, padded);
    if (reclaimed) return reclaimed;
    const peak = Math.max(this.#peak, this.#free.taken + padded);
    // The queue's own workspace may be all that keeps an outgrown segment.
    const own = this.#workspaces.get(queue);
    const keepsSegment = own !== undefined && own.size === own.segment.used && own.segment.size < padded;
    if (keepsSegment && this.#segments.wouldExceed(padded, BUDGET.most * peak)) this.#dropWorkspace(queue);
    try {
      return this.#segments.grow(queue, padded, peak);
    } catch (thrown) {
      if (!isOutOfMemory(thrown)) throw thrown;
      return this.#free.find(queue, padded, true) ?? this.#makeRoomOnFullDevice(queue, padded);
    }
  }

  /** Frees what other queues no longer use. */
  #reclaimFromOthers(queue: Queue): void {
    const users = new Set([...this.#workspaces.keys(), ...this.#crossings.users]);
    for (const span of this.#free.all) if (!span.isIdle) users.add(span.queue);
    users.delete(queue);
    for (const user of users) {
      pollUnlessActive(user);
      if (hasEnded(user, user.queued)) this.#dropWorkspace(user);
    }
    this.#crossings.freeFinished(queue);
    this.#free.mergeFor(queue);
  }

  #findBehindOthers(queue: Queue, padded: number): Span | undefined {
    this.#crossings.holdBack(queue);
    this.#crossings.freeFinished(queue);
    return this.#free.find(queue, padded);
  }

  #reclaimAll(): void {
    const open = [...queues].filter(({ device }) => device === this.device);
    for (const queue of open) queue.drain();
    this.#mergeRecent();
    this.#crossings.freeFinished();
    for (const queue of this.#workspaces.keys()) this.#dropWorkspace(queue);
    const [any] = this.#free.all;
    if (any) this.#free.mergeFor(any.queue);
  }

  #makeRoomOnFullDevice(queue: Queue, padded: number): Span {
    this.#reclaimAll();
    const reclaimed = this.#free.find(queue, padded, true);
    if (reclaimed) return reclaimed;
    this.#segments.releaseUnused();
    try {
      return this.#segments.growExactly(queue, padded);
    } catch (thrown) {
      if (!isOutOfMemory(thrown)) throw thrown;
      const held = `${usage.liveTensors} live tensors hold ${usage.allocatedBytes} bytes`;
      const between = this.#free.all.reduce((sum, { size }) => sum + size, 0);
      const gaps = between > 0 ? `, with ${between} more in smaller gaps between them` : '';
      throw new CannError(
        `device ${this.device} is out of memory: ${aligned(padded - PADDING)} bytes are needed, and ${held}${gaps}. ` +
          'Release some with dispose or scope.',
        { status: thrown.status, op: thrown.op, detail: thrown.detail },
      );
    }
  }
}
