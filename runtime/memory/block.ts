// The device memory that a tensor and its views share, and the order of its uses across queues.
import type { Region } from '../backend/native.js';
import type { Queue } from '../device/queue.js';

export abstract class Block implements Region {
  /** The tensors and plans that share the block. */
  holders = 0;
  /** The task of `queue` that last wrote the block. Reads on that queue need no record. */
  written = 0;
  /** The last read on each other queue since then. */
  readers: Map<Queue, number> | undefined = undefined;
  /** The last task of `queue` that an earlier holder may have used the block in. */
  releasedAt = 0;

  constructor(
    readonly id: number,
    readonly offset: number,
    readonly size: number,
    /** The queue that last wrote the block, or else the one that it was allocated for. */
    public queue: Queue,
  ) {}

  /** Orders the task that is about to be queued after the last write. */
  willRead(queue: Queue): void {
    if (queue === this.queue) return;
    queue.follow(this.queue, this.written);
    (this.readers ??= new Map()).set(queue, queue.queued + 1);
  }

  /** Orders the task that is about to be queued after every earlier use. */
  willWrite(queue: Queue): void {
    if (queue !== this.queue || this.readers !== undefined) this.#moveTo(queue);
    this.written = queue.queued + 1;
  }

  #moveTo(queue: Queue): void {
    queue.follow(this.queue, this.queue.queued);
    for (const [reader, task] of this.readers ?? []) queue.follow(reader, task);
    this.readers = undefined;
    this.queue = queue;
  }

  release(): void {
    if (--this.holders === 0) this.recycle();
  }

  /** Gives the memory back to its allocator, which may hand out this same object again. */
  protected abstract recycle(): void;
}
