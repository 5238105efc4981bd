// The task that is about to be queued. It is ordered after other streams' uses of its memory, and passes the origins of
// what it reads on to what it writes.
import { SOUND, type Batch, type Origin } from '../device/origin.js';
import type { Queue } from '../device/queue.js';
import type { Block } from './block.js';
import type { View } from './runs.js';

export const MARKS_OF_A_TASK = 2 ** 12;
const LAST_MARK = 2 ** 29;

class Task {
  declare queue: Queue;
  /** Gives each task a batch of its own, while tasks are held back on the host and can fail one by one. */
  standsAlone = false;
  /** Its marks on the blocks that it writes start here. When they come round again, an old one costs a closer look. */
  firstMark = 0;
  #origin = SOUND;
  #batch: Batch | undefined = undefined;

  begin(queue: Queue): void {
    if (this.standsAlone) queue.splitBatch();
    const { batch } = queue;
    this.firstMark = (this.firstMark & (LAST_MARK - 1)) + MARKS_OF_A_TASK;
    // Mostly all is as the last task left it, and to compare is quicker than to store.
    if (this.#origin === batch.origin && this.#batch === batch) return;
    this.queue = queue;
    this.#origin = batch.origin;
    this.#batch = batch;
  }

  /** Whether reading the block needs no ordering, brings no other origin, and meets none of the task's own writes. */
  needsNothingFor({ queue, origin, mark }: Block): boolean {
    return queue === this.queue && (origin === SOUND || origin.batch === this.#batch) && mark < this.firstMark;
  }

  /** An operand can be both read and written. The results depend on what is read. */
  uses(block: Block, view: View, isRead: boolean, isWritten: boolean): void {
    const { queue } = this;
    if (isWritten) block.willWrite(queue);
    else if (block.queue !== queue) block.willRead(queue);
    const { origin } = block;
    if (isRead && origin !== SOUND && origin.batch !== this.#batch) this.#join(block, view);
  }

  #join(block: Block, view: View): void {
    const origin = block.originOf(view);
    if (origin === SOUND) return;
    this.#origin = this.#origin.with(origin);
    for (const { batch } of origin.sources) {
      const other = batch.queue as Queue;
      this.queue.dependOn(other, Math.min(batch.last, other.queued));
    }
  }

  /** Of what the task writes. Growing a workspace may have waited, and so have begun another batch. */
  get origin(): Origin {
    const { batch } = this.queue;
    return batch === this.#batch ? this.#origin : this.#origin.with(batch.origin);
  }
}

export const task = new Task();
