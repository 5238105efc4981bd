// Copies between the host and a block, in the order of the block's other uses.
import { setImmediate } from 'node:timers/promises';
import { native } from '../backend/native.js';
import { defaultQueue, type Queue } from '../device/queue.js';
import { within } from '../device/timeout.js';
import { STREAM_TIMEOUT } from '../statuses.js';
import type { Block } from './block.js';
import type { View } from './runs.js';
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
  if (isIdle && bytes.length >= DIRECT_BYTES) return native.write(block.id, block.offset, bytes);
  const staged = queueUpload(queue, block.id, block.offset, bytes);
  block.filled(bytes.length, (found, offset) => {
    const sent = Buffer.allocUnsafe(found.length);
    native.read(staged.id, staged.offset + offset, sent);
    return sent.equals(found);
  });
}

/** Where a view lies in its block, in bytes. */
type Span = readonly [offset: number, length: number];

/** Like `download`, but blocks until the last write has ended. */
export function downloadSync(block: Block, view: View, [offset, length]: Span): Uint8Array {
  const bytes = new Uint8Array(length);
  block.queue.drain();
  block.settledOriginOf(view).check();
  native.read(block.id, block.offset + offset, bytes);
  return bytes;
}

/**
 * Reads the bytes that hold a view, and throws if a fault has spoilt it. The copy is queued before this returns, so the
 * block may be released or overwritten at once.
 */
export async function download(
  block: Block,
  view: View,
  [offset, length]: Span,
  timeout?: number,
): Promise<Uint8Array> {
  const queue = block.queue.closed ? defaultQueue(block.queue.device) : block.queue;
  const bytes = new Uint8Array(length);
  const { version } = block;
  const origin = block.originOf(view);
  if (length === 0) return within(timeout, STREAM_TIMEOUT, origin.settle()).then(() => (origin.check(), bytes));
  const lead = offset % COPY_ALIGNMENT;
  const pinned = takePinned(queue.device, lead + length);
  let task = 0;
  let hasEnded = false;

  const stage = async (): Promise<void> => {
    block.willRead(queue);
    native.queueCopy(queue.id, pinned.id, 0, block.id, block.offset + offset - lead, lead + length);
    queue.note();
    task = queue.queued;
    const { batch } = queue;
    await Promise.all([queue.reach(task), origin.settle()]);
    if (hasEnded) return;
    origin.check();
    if (!batch.fault) return;
    // The data is sound, and the fault is most likely an op's. But it may be this copy's, so the copy is made again.
    if (!batch.fault.queued?.length || block.version !== version || queue.closed) throw queue.report(batch.fault);
    await stage();
  };

  try {
    await within(timeout, STREAM_TIMEOUT, stage());
    for (let start = 0; start < length; start += SLICE_BYTES) {
      if (start > 0) await setImmediate();
      native.read(pinned.id, lead + start, bytes.subarray(start, start + SLICE_BYTES));
    }
    return bytes;
  } finally {
    hasEnded = true;
    queue.whenDone(task, () => returnPinned(pinned));
  }
}
