// Refuses work that the host has no memory for. Linux grants such a request and then kills the process, and V8 aborts.
import { constants } from 'node:buffer';
import { freemem, totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

/** Asking costs more than a small read does. */
const LEAST_CHECKED_BYTES = 2 ** 22;
/** The heap's limit includes the young generation, which holds nothing for long, and V8 gives up short of the rest. */
const YOUNG_HEAP_BYTES = 3 * 2 ** 24;
const USABLE_SHARE_OF_HEAP = 0.9;

function availableBytes(): number {
  const limit = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  // Elsewhere the free memory leaves out the file cache.
  return Math.min(limit - process.memoryUsage.rss(), process.platform === 'linux' ? freemem() : Infinity);
}

function needs(bytes: number, place: string, available: number): string | undefined {
  const mebibytes = (count: number): number => Math.ceil(Math.max(count, 0) / 2 ** 20);
  if (bytes <= available) return undefined;
  return `needs ${mebibytes(bytes)} MiB, but ${place} has room for ${mebibytes(available)}`;
}

/** Why the host cannot hold typed arrays of these byte lengths at once, if it cannot. */
export function lackOfBuffers(...lengths: number[]): string | undefined {
  const total = lengths.reduce((sum, length) => sum + length, 0);
  if (total < LEAST_CHECKED_BYTES) return undefined;
  return (
    needs(Math.max(...lengths), 'one typed array', constants.MAX_LENGTH) ??
    needs(total, "the host's memory", availableBytes())
  );
}

/** Why the JavaScript heap cannot hold so many more bytes, if it cannot. */
export function lackOfHeap(bytes: number): string | undefined {
  if (bytes < LEAST_CHECKED_BYTES) return undefined;
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  const room = (limit - YOUNG_HEAP_BYTES) * USABLE_SHARE_OF_HEAP - used;
  return needs(bytes, 'the JavaScript heap', room) ?? needs(bytes, "the host's memory", availableBytes());
}
