// The stream that `stream.use` has made the default for a function, across its awaits.
import { AsyncLocalStorage } from 'node:async_hooks';
import { whenSettled } from '../when-settled.js';
import { defaultQueue, type Queue } from './queue.js';

/** A stream. The collector closes its queue once nothing refers to it. */
interface QueueOwner {
  readonly queue: Queue;
}

interface Use {
  /** Absent once the function has ended. A callback can outlive the function that scheduled it. */
  stream: QueueOwner | undefined;
  readonly outer: Use | undefined;
}

const current = new AsyncLocalStorage<Use>();
let openUses = 0;

function queueInUse(device: number | undefined): Queue | undefined {
  for (let use = current.getStore(); use; use = use.outer) {
    const queue = use.stream?.queue;
    if (!queue || (device !== undefined && queue.device !== device)) continue;
    if (queue.closed) throw new Error('the stream in use has been disposed; await its use() before disposing of it');
    return queue;
  }
  return undefined;
}

/** Where work goes that names no stream. With no device either, the stream in use decides that too. */
export function currentQueue(device?: number): Queue {
  return (openUses > 0 ? queueInUse(device) : undefined) ?? defaultQueue(device ?? 0);
}

export function useStream(stream: QueueOwner, body: () => unknown): unknown {
  let outer = current.getStore();
  while (outer && !outer.stream) outer = outer.outer;
  const use: Use = { stream, outer };
  openUses++;
  return whenSettled(
    () => current.run(use, body),
    () => {
      use.stream = undefined;
      openUses--;
    },
  );
}
