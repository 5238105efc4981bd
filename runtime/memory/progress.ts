// Which tasks have ended, as far as memory is concerned. A queue learns that from its waits, which also report faults.
// One that nobody waits for has to be asked.
import { native } from '../backend/native.js';
import type { Queue } from '../device/queue.js';

/** The queue's last task when it was last found idle, and when it was last considered. */
const sightings = new WeakMap<Queue, { idle: number; seen: number }>();

export function hasEnded(queue: Queue, task: number): boolean {
  // A task that was announced may never have been queued.
  const last = Math.min(task, queue.queued);
  return last <= queue.done || last <= (sightings.get(queue)?.idle ?? 0);
}

/** Asks the device whether the queue is idle, without waiting. */
export function poll(queue: Queue): void {
  const { queued } = queue;
  if (!hasEnded(queue, queued) && native.queryStream(queue.id)) sightings.set(queue, { idle: queued, seen: queued });
}

/**
 * Passes over a queue that has gone on working since it was found idle. It will want its memory again, and streams
 * that took each other's whenever the timing allowed would never settle.
 */
export function pollUnlessActive(queue: Queue): void {
  const sighting = sightings.get(queue);
  if (sighting && sighting.idle > queue.done && sighting.seen < queue.queued) sighting.seen = queue.queued;
  else poll(queue);
}
