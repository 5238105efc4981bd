// The pool of each device, and what programs see of them.
import { queues, type Queue } from '../device/queue.js';
import type { Block } from './block.js';
import { Pool } from './pool.js';
import { emptyPinnedCache } from './staging.js';
import { usage } from './usage.js';

export interface MemoryStats {
  /** Tensors, views included, that have been neither disposed nor collected. */
  readonly liveTensors: number;
  /** The device memory that they hold. */
  readonly allocatedBytes: number;
  /** The most that `allocatedBytes` has been. */
  readonly peakAllocatedBytes: number;
  /** The rest of the device memory that is held: room for reuse, workspaces and padding. */
  readonly cachedBytes: number;
}

const pools: (Pool | undefined)[] = [];

function poolOf({ device }: Queue): Pool {
  return (pools[device] ??= new Pool(device));
}

/** `size` is a layout's `blockSize`. The block is free to overwrite after `willWrite`. */
export function allocate(queue: Queue, size: number): Block {
  return poolOf(queue).allocate(queue, size);
}

/** Makes `queue.workspace` hold at least this many bytes. Any allocation may take a workspace away again. */
export function growWorkspace(queue: Queue, bytes: number): void {
  poolOf(queue).growWorkspace(queue, bytes);
}

/** Hands cached memory back to the driver. Blocks until queued work has ended. */
export function emptyCache(): void {
  for (const queue of queues) queue.drain();
  for (const pool of pools) pool?.empty();
  emptyPinnedCache();
}

/** For the calling thread, over all devices. */
export function memoryStats(): MemoryStats {
  const { liveTensors, allocatedBytes, peakAllocatedBytes, reservedBytes } = usage;
  return { liveTensors, allocatedBytes, peakAllocatedBytes, cachedBytes: reservedBytes - allocatedBytes };
}
