// Filling a block that has just been allocated with one value.
import { native } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import type { Block } from './block.js';

export function fillWithZeros(block: Block, queue: Queue, length: number): void {
  if (length === 0) return;
  block.willWrite(queue);
  native.queueZeros(queue.id, block.id, block.offset, length);
  queue.note();
}
