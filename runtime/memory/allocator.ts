// The caching allocator. A released block is reused at once: its next user is queued behind its last.
import { native, NO_REGION } from '../backend/native.js';
import { defaultQueue, queues, type Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { OUT_OF_MEMORY } from '../statuses.js';
import { Block } from './block.js';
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

class CachedBlock extends Block {
  constructor(
    id: number,
    size: number,
    readonly arena: Arena,
  ) {
    super(id, 0, size, arena.queue);
  }

  protected recycle(): void {
    usage.allocatedBytes -= this.size;
    this.releasedAt = this.queue.queued;
    this.arena.keep(this);
  }
}

/** The free blocks and the workspace of one queue. */
class Arena {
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
    this.queue.workspace = { id: block.id, offset: block.offset, size: block.size };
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
    this.queue.workspace = NO_REGION;
  }

  #take(size: number): Block {
    return this.#free.get(size)?.pop() ?? this.#reserve(size, true);
  }

  #reserve(size: number, mayRetry: boolean): Block {
    const { device } = this.queue;
    try {
      const block = new CachedBlock(native.allocate(device, size, false), size, this);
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

/** By the id of each open queue. */
const arenas: (Arena | undefined)[] = [];

function arenaOf(queue: Queue): Arena {
  return arenas[queue.id] ?? openArena(queue);
}

function openArena(queue: Queue): Arena {
  const arena = (arenas[queue.id] = new Arena(queue));
  queue.whenClosed(() => {
    arenas[queue.id] = undefined;
    arena.bequeath();
  });
  return arena;
}

/** `size` is a layout's `blockSize`. The block is free to overwrite after `willWrite`. */
export function allocate(queue: Queue, size: number): Block {
  return arenaOf(queue).allocate(size);
}

/** Makes `queue.workspace` hold at least this many bytes. */
export function growWorkspace(queue: Queue, bytes: number): void {
  arenaOf(queue).growWorkspace(bytes);
}

function emptyArenas(chosen: readonly Queue[]): void {
  // aclrtFree does not wait for queued work, and a block may last have been used on any queue of its device.
  for (const queue of chosen) queue.drain();
  for (const queue of chosen) arenas[queue.id]?.empty();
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
