const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Our own id on something left behind is an earlier process's, as is usual in a container. */
export function isAnotherLiveProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM';
  }
}

let holds = 0;

function listen(method: 'on' | 'off'): void {
  for (const signal of ENDING_SIGNALS) process[method](signal, endBy);
}

function endBy(signal: NodeJS.Signals): void {
  listen('off');
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** A signal such as Ctrl-C still ends the process, but only after the action, which must be synchronous. */
export function uninterrupted<T>(action: () => T): T {
  if (holds++ === 0) listen('on');
  try {
    return action();
  } finally {
    // The event loop hands over a waiting signal between these two turns at the latest.
    setImmediate(() => setImmediate(() => --holds === 0 && listen('off')));
  }
}
