// Copies between the host and a block, in the order of the block's other uses.
import { setImmediate } from 'node:timers/promises';
import { native } from '../backend/native.js';
import { defaultQueue, type Queue } from '../device/queue.js';
import type { Block } from './block.js';
import { COPY_ALIGNMENT, queueUpload, returnPinned, takePinned } from './staging.js';

/** From this size, staging costs more than it hides. */
const DIRECT_BYTES = 2 ** 20;
/** As much as is copied between two turns of the event loop. */
const SLICE_BYTES = 2 ** 23;

/** Fills a block that has just been allocated. */
export function upload(block: Block, queue: Queue, bytes: Uint8Array): void {
  if (bytes.length === 0) return;
  const isIdle = !block.readers && block.releasedAt <= block.queue.done;
  block.willWrite(queue);
  if (isIdle && bytes.length >= DIRECT_BYTES) native.write(block.id, block.offset, bytes);
  else queueUpload(queue, block.id, block.offset, bytes);
}

/** Blocks until the last write has ended. A fault is left on `block.queue`. */
export function downloadSync(block: Block, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  block.queue.drain();
  native.read(block.id, block.offset + offset, bytes);
  return bytes;
}

/** The copy is queued before this returns, so the block may be released or overwritten at once. */
export async function download(block: Block, offset: number, length: number, timeout?: number): Promise<Uint8Array> {
  const queue = block.queue.closed ? defaultQueue(block.queue.device) : block.queue;
  const bytes = new Uint8Array(length);
  if (length === 0) return queue.wait(timeout).then(() => bytes);
  const lead = offset % COPY_ALIGNMENT;
  const pinned = takePinned(queue.device, lead + length);
  let task = 0;
  try {
    block.willRead(queue);
    native.queueCopy(queue.id, pinned.id, 0, block.id, block.offset + offset - lead, lead + length);
    queue.note();
    task = queue.queued;
    await queue.wait(timeout);
    for (let start = 0; start < length; start += SLICE_BYTES) {
      if (start > 0) await setImmediate();
      native.read(pinned.id, lead + start, bytes.subarray(start, start + SLICE_BYTES));
    }
    return bytes;
  } finally {
    queue.whenDone(task, () => returnPinned(pinned));
  }
}
