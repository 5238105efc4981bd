// The stream that `stream.use` has made the default for a function, across its awaits.
import { AsyncLocalStorage } from 'node:async_hooks';
import { whenSettled } from '../when-settled.js';
import { defaultQueue, type Queue } from './queue.js';

interface Use {
  readonly queue: Queue;
  readonly outer: Use | undefined;
  /** A callback can outlive the function that scheduled it. */
  hasEnded: boolean;
}

const current = new AsyncLocalStorage<Use>();
let openUses = 0;

function queueInUse(device: number | undefined): Queue | undefined {
  for (let use = current.getStore(); use; use = use.outer) {
    if (use.hasEnded || (device !== undefined && use.queue.device !== device)) continue;
    if (use.queue.closed)
      throw new Error('the stream in use has been disposed; await its use() before disposing of it');
    return use.queue;
  }
  return undefined;
}

/** Where work goes that names no stream. With no device either, the stream in use decides that too. */
export function currentQueue(device?: number): Queue {
  return (openUses > 0 ? queueInUse(device) : undefined) ?? defaultQueue(device ?? 0);
}

export function useQueue(queue: Queue, body: () => unknown): unknown {
  let outer = current.getStore();
  while (outer?.hasEnded) outer = outer.outer;
  const use: Use = { queue, outer, hasEnded: false };
  openUses++;
  return whenSettled(
    () => current.run(use, body),
    () => {
      use.hasEnded = true;
      openUses--;
    },
  );
}
