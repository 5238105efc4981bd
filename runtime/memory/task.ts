// The task that is about to be queued. It is ordered after other streams' uses of its memory, and passes the origins of
// what it reads on to what it writes.
import { SOUND, type Batch, type Origin } from '../device/origin.js';
import type { Queue } from '../device/queue.js';
import type { Block } from './block.js';
import type { View } from './runs.js';

/** Marks stay small integers. When they come round again, a block may seem shared, which only costs a closer look. */
const MARKS = 2 ** 29;

class Task {
  declare queue: Queue;
  /** Whether the task writes a block that it also has as another operand. */
  sharesBlock = false;
  /** Gives each task a batch of its own, while tasks are held back on the host and can fail one by one. */
  standsAlone = false;
  #origin = SOUND;
  #batch: Batch | undefined = undefined;
  /** Left on a block that it reads. One more is left on a block that it writes. */
  #mark = 0;

  begin(queue: Queue): void {
    if (this.standsAlone) queue.splitBatch();
    const { batch } = queue;
    this.queue = queue;
    this.sharesBlock = false;
    this.#origin = batch.origin;
    this.#batch = batch;
    this.#mark = (this.#mark + 2) % MARKS;
  }

  reads(block: Block, view: View): void {
    if (block.queue !== this.queue) block.willRead(this.queue);
    if (block.mark === this.#mark + 1) this.sharesBlock = true;
    else block.mark = this.#mark;
    this.inherits(block, view);
  }

  writes(block: Block): void {
    block.willWrite(this.queue);
    if ((block.mark | 1) === this.#mark + 1) this.sharesBlock = true;
    block.mark = this.#mark + 1;
  }

  /** The task's results depend on what the view holds. */
  inherits(block: Block, view: View): void {
    const { origin } = block;
    if (origin !== SOUND && origin.batch !== this.#batch) this.#join(block, view);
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
