// The two phases: writes a call to the wire, has the addon run it, and records what it has written.
import { native } from '../backend/native.js';
import { settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { growWorkspace } from '../memory/allocator.js';
import type { Block } from '../memory/block.js';
import { task } from '../memory/task.js';
import type { Tensor } from '../tensor/tensor.js';
import { encodeArgument } from './encode.js';
import type { Link } from './link.js';
import { Form } from './slot.js';
import { racesWithItself } from './temporaries.js';
import { wire } from './wire.js';

/** Begins the task, and writes the call. Gives false where an argument cannot go to the library as it is. */
export function encode({ id, slots }: Link, values: readonly unknown[], queue: Queue): boolean {
  task.begin(queue);
  wire.begin(id, queue);
  let isDirect = true;
  for (let position = 0; position < slots.length; position++) {
    const slot = slots[position];
    if (!encodeArgument(slot, slot.index < 0 ? slot.fallback : values[slot.index])) isDirect = false;
  }
  return isDirect;
}

/** Runs phase 2 of a native plan, first growing the stream's workspace if need be. */
export function runPlan(plan: number, queue: Queue): void {
  for (;;) {
    const { id, offset, size } = queue.workspace;
    if (native.runPlan(plan, queue.id, id, offset, size)) return;
    growWorkspace(queue, native.workspaceSize(plan));
  }
}

/** A phase 2 that fails may have queued some of its kernels, or have waited for the stream and met its fault. */
export function failedLaunch(thrown: unknown, queue: Queue): unknown {
  queue.note();
  queue.noteFailedCall(thrown);
  return thrown;
}

export function waitIfBlocking(queue: Queue): void {
  if (settings.blocking) queue.waitSync();
}

function runOnce(plan: number, queue: Queue): void {
  try {
    runPlan(plan, queue);
  } finally {
    native.destroyPlan(plan);
  }
}

function wrote({ block, layout }: Tensor): void {
  (block as Block).wrote(layout, task.origin);
}

/** Queues a call with one crossing into the addon. Gives false, with nothing queued, where it needs a `Stepwise`. */
export function launchDirectly(symbol: string, link: Link, values: readonly unknown[], queue: Queue): boolean {
  if (!link.isDirect || !encode(link, values, queue)) return false;
  if (task.sharesBlock && racesWithItself(link.slots, values)) return false;
  try {
    const waitsForWorkspace = native.call();
    if (waitsForWorkspace !== undefined) runOnce(waitsForWorkspace, queue);
  } catch (thrown) {
    throw failedLaunch(thrown, queue);
  }
  queue.note(symbol);
  const { written } = link;
  for (let position = 0; position < written.length; position++) {
    const { index, form } = written[position];
    const value = values[index];
    if (value === null || value === undefined) continue;
    if (form === Form.tensor) wrote(value as Tensor);
    else (value as readonly Tensor[]).forEach(wrote);
  }
  waitIfBlocking(queue);
  return true;
}
