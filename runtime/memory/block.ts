// The device memory that a tensor and its views share: the order of its uses across queues, and where its contents
// come from.
import { native, type Region } from '../backend/native.js';
import { SOUND, type Origin } from '../device/origin.js';
import type { Queue, Turn } from '../device/queue.js';
import { Patchwork } from './patchwork.js';
import { hasEnded } from './progress.js';
import type { View } from './runs.js';

const CHECKED_AT_ONCE = 2 ** 20;
const FIRST_SWEEP = 8;

function holds(
  { id, offset }: Region,
  length: number,
  matches: (bytes: Uint8Array, offset: number) => boolean,
): boolean {
  const buffer = new Uint8Array(Math.min(length, CHECKED_AT_ONCE));
  try {
    for (let start = 0; start < length; start += buffer.length) {
      const bytes = buffer.subarray(0, length - start);
      native.read(id, offset + start, bytes);
      if (!matches(bytes, start)) return false;
    }
    return true;
  } catch {
    // After some faults a device cannot even be read.
    return false;
  }
}

export abstract class Block implements Region {
  /** The tensors and plans that share the block. */
  holders = 0;
  /** The task of `queue` that last wrote the block. Reads on that queue need no record. */
  written = 0;
  /** The last read on each other queue since then. */
  readers: Map<Queue, Turn> | undefined = undefined;
  /** The last task of `queue` that an earlier holder may have used the block in. */
  releasedAt = 0;
  /** Of all its contents together. */
  origin = SOUND;
  /** Changes whenever the contents do, or the block is released. */
  version = 0;
  /** Left by the last task that wrote the block, which so sees whether it has the block twice. */
  mark = 0;
  #parts: Patchwork | undefined = undefined;
  #sweepAt = FIRST_SWEEP;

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
    const readers = (this.readers ??= new Map<Queue, Turn>());
    if (readers.size >= this.#sweepAt) this.#forgetEnded(readers);
    readers.set(queue, queue.nextTurn);
  }

  /** A weight is never written again, and would keep the stream of every request that has read it. */
  #forgetEnded(readers: Map<Queue, Turn>): void {
    for (const [reader, { task }] of readers) if (hasEnded(reader, task)) readers.delete(reader);
    this.#sweepAt = FIRST_SWEEP + 2 * readers.size;
  }

  /** Orders the task that is about to be queued after every earlier use. */
  willWrite(queue: Queue): void {
    if (queue !== this.queue || this.readers !== undefined) this.#moveTo(queue);
    this.written = queue.queued + 1;
  }

  #moveTo(queue: Queue): void {
    queue.follow(this.queue, this.queue.queued);
    for (const [reader, { task }] of this.readers ?? []) queue.follow(reader, task);
    this.readers = undefined;
    this.queue = queue;
  }

  originOf(view: View): Origin {
    if (this.origin.isSound) this.#wroteAll(SOUND);
    if (!this.#parts) return view.extent > 0 || view.isWhole ? this.origin : SOUND;
    this.origin = this.#parts.originOf();
    return this.#parts.originOf(view);
  }

  /** Blocks until the fate of the view's contents is known. */
  settledOriginOf(view: View): Origin {
    const origin = this.originOf(view);
    origin.settleSync();
    return origin;
  }

  /** Records a write that has been queued. */
  wrote(view: View, origin: Origin): void {
    // Waits for other queues may have come between `willWrite` and the task.
    this.written = this.queue.queued;
    this.version = (this.version + 1) | 0;
    if (view.isWhole) this.#wroteAll(origin);
    else this.#wrotePart(view, origin);
  }

  #wroteAll(origin: Origin): void {
    this.origin = origin;
    this.#parts = undefined;
  }

  #wrotePart(view: View, origin: Origin): void {
    if (this.origin !== origin) {
      if (this.origin.isSound) this.#wroteAll(SOUND);
      this.#parts ??= new Patchwork(this.origin, view.storageSize);
      this.origin = this.origin.with(origin);
    }
    this.#parts?.write(view, origin);
  }

  /** Records a task, just queued, that fills the start of the block. `matches` judges those bytes, slice by slice. */
  filled(length: number, matches: (bytes: Uint8Array, offset: number) => boolean): void {
    const version = (this.version = (this.version + 1) | 0);
    const isCurrent = (): boolean => this.version === version;
    this.#wroteAll(this.queue.batch.fill({ isCurrent, holds: () => holds(this, length, matches) }));
  }

  release(): void {
    if (--this.holders > 0) return;
    this.version = (this.version + 1) | 0;
    this.#wroteAll(SOUND);
    this.recycle();
  }

  /** Gives the memory back to its allocator, which may hand out this same object again. */
  protected abstract recycle(): void;
}
