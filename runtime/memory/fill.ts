// Filling a block with one value. The host holds one page of it, however large the block.
import { backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import type { Block } from './block.js';
import { pageOf } from './staging.js';

const ZERO = Uint8Array.of(0);

function repeats(element: Uint8Array): (bytes: Uint8Array) => boolean {
  return (bytes) => Buffer.alloc(bytes.length, element).equals(bytes);
}

/** Repeats the bytes of one element over the first `length` of the block. */
export function fillWith(block: Block, queue: Queue, length: number, element: Uint8Array): void {
  if (length === 0) return;
  const { id, offset } = block;
  const page = pageOf(queue.device, element);
  const copy = (to: number, from: number, fromOffset: number, count: number): void => {
    block.willWrite(queue);
    native.queueCopy(queue.id, id, offset + to, from, fromOffset, Math.min(count, length - to));
    queue.note();
  };
  copy(0, page.id, 0, page.size);
  for (let filled = page.size; filled < length; filled *= 2) copy(filled, id, offset, filled);
  block.filled(length, repeats(element));
}

export function fillWithZeros(block: Block, queue: Queue, length: number): void {
  // On earlier products a queued memset allocates and fills pinned memory each time.
  if (length === 0 || backend().product !== 'ascend-950') return fillWith(block, queue, length, ZERO);
  block.willWrite(queue);
  native.aclrtMemsetAsync(block.id, block.offset, length, 0, length, queue.id);
  queue.note();
  block.filled(length, repeats(ZERO));
}
