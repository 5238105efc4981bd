// The caching allocator. A released block is reused at once: its next user is queued behind its last.
import { native } from '../backend/native.js';
import { defaultQueue, queues, type Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { OUT_OF_MEMORY } from '../statuses.js';
import { sizeClass } from './size-class.js';
import { emptyPinnedCache } from './staging.js';

export interface MemoryStats {
  /** Tensors, views included, that have been neither disposed nor collected. */
  readonly liveTensors: number;
  /** The device memory that they hold. */
  readonly allocatedBytes: number;
  /** Device memory kept for reuse, workspaces included. */
  readonly cachedBytes: number;
}

export const usage = { liveTensors: 0, allocatedBytes: 0, reservedBytes: 0 };

export class Block {
  /** The tensors and plans that share the block. */
  holders = 0;
  /** The queue that last wrote the block, and the task that did. Reads on that queue need no record. */
  queue: Queue;
  written = 0;
  /** The last read on each other queue since then. */
  readers: Map<Queue, number> | undefined = undefined;
  /** The last task of `queue` that an earlier holder may have used the block in. */
  releasedAt = 0;

  constructor(
    readonly id: number,
    readonly size: number,
    readonly arena: Arena,
  ) {
    this.queue = arena.queue;
  }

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
    if (--this.holders > 0) return;
    usage.allocatedBytes -= this.size;
    this.releasedAt = this.queue.queued;
    this.arena.keep(this);
  }
}

/** The free blocks and the workspace of one queue. */
export class Arena {
  /** Shared by all the queue's ops, since they run one at a time. */
  workspace: Block | undefined = undefined;
  readonly #free = new Map<number, Block[]>();

  constructor(readonly queue: Queue) {}

  /** `size` is a size class. The block is free to overwrite after `willWrite`. */
  allocate(size: number): Block {
    const block = this.#take(size);
    usage.allocatedBytes += size;
    return block;
  }

  keep(block: Block): void {
    const free = this.#free.get(block.size);
    if (this.queue.closed) arenaOf(defaultQueue(this.queue.device)).keep(block);
    else if (free) free.push(block);
    else this.#free.set(block.size, [block]);
  }

  growWorkspace(bytes: number): void {
    this.#dropWorkspace();
    const block = this.#take(sizeClass(bytes));
    try {
      block.willWrite(this.queue);
    } catch (thrown) {
      this.keep(block);
      throw thrown;
    }
    this.workspace = block;
  }

  /** Every queue of the device must be idle. */
  empty(): void {
    this.#dropWorkspace();
    for (const block of [...this.#free.values()].flat()) {
      native.release(block.id);
      usage.reservedBytes -= block.size;
    }
    this.#free.clear();
  }

  /** Once the queue is closed, hands what is free to the device's default queue. */
  bequeath(): void {
    this.#dropWorkspace();
    for (const block of [...this.#free.values()].flat()) this.keep(block);
    this.#free.clear();
  }

  #dropWorkspace(): void {
    if (!this.workspace) return;
    this.workspace.releasedAt = this.queue.queued;
    this.keep(this.workspace);
    this.workspace = undefined;
  }

  #take(size: number): Block {
    return this.#free.get(size)?.pop() ?? this.#reserve(size, true);
  }

  #reserve(size: number, mayRetry: boolean): Block {
    const { device } = this.queue;
    try {
      const block = new Block(native.allocate(device, size, false), size, this);
      usage.reservedBytes += size;
      return block;
    } catch (thrown) {
      if (!(thrown instanceof CannError && OUT_OF_MEMORY.includes(thrown.status))) throw thrown;
      if (mayRetry) {
        emptyArenas([...queues].filter((queue) => queue.device === device));
        return this.#reserve(size, false);
      }
      const held = `${usage.liveTensors} live tensors hold ${usage.allocatedBytes} bytes`;
      throw new CannError(
        `device ${device} is out of memory: ${size} bytes are needed, and ${held}. Release some with dispose or scope.`,
        { status: thrown.status, op: thrown.op, detail: thrown.detail },
      );
    }
  }
}

export function arenaOf(queue: Queue): Arena {
  return (queue.arena ??= new Arena(queue));
}

function emptyArenas(chosen: readonly Queue[]): void {
  // aclrtFree does not wait for queued work, and a block may last have been used on any queue of its device.
  for (const queue of chosen) queue.drain();
  for (const queue of chosen) queue.arena?.empty();
}

export function closeQueue(queue: Queue): void {
  queue.close();
  queue.arena?.bequeath();
}

/** Hands cached memory back to the driver. Blocks until queued work has ended. */
export function emptyCache(): void {
  emptyArenas([...queues]);
  emptyPinnedCache();
}

/** For the calling thread, over all devices. */
export function memoryStats(): MemoryStats {
  const { liveTensors, allocatedBytes, reservedBytes } = usage;
  return { liveTensors, allocatedBytes, cachedBytes: reservedBytes - allocatedBytes };
}
