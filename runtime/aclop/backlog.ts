// aclopCompileAndExecute takes its place in a stream only when it has compiled, on another thread. Until then, what
// the program queues behind it waits here, in order. Other streams go on unless an event ties them to one that waits.
// The addon's functions are replaced only for that time, so that no other call pays for this.
import { Executor, native, type Native } from '../backend/native.js';
import { queues, type Queue } from '../device/queue.js';
import { CannError, messageOf } from '../errors.js';
import { task } from '../memory/task.js';
import { singleOps, type Description } from './library.js';

interface Submission {
  /** Returns the native job. */
  start(): number;
  resolve(outputs: Description[]): void;
  reject(reason: unknown): void;
}

const INTERNAL_ERROR = 500000;

/** Puts the addon's own functions back. Set while they are replaced. */
let restore: (() => void) | undefined;
let running: { readonly job: number; readonly submission: Submission } | undefined;
let waiting: (Submission | (() => void))[] = [];
let next = 0;
const heldStreams = new Set<number>();
const heldEvents = new Set<number>();

/** Runs the action now, or else in its turn. A failure then has no caller, so the stream's next wait reports it. */
function inOrder(stream: number, event: number | undefined, action: () => void): void {
  if (!heldStreams.has(stream) && (event === undefined || !heldEvents.has(event))) return action();
  heldStreams.add(stream);
  if (event !== undefined) heldEvents.add(event);
  const queue = [...queues].find(({ id }) => id === stream);
  const batch = queue?.batch;
  waiting.push(() => {
    try {
      action();
    } catch (thrown) {
      const status = thrown instanceof CannError ? thrown.status : undefined;
      if (batch) queue.failAlone(batch, { status: status ?? INTERNAL_ERROR, detail: messageOf(thrown) });
    }
  });
}

function replacements(own: Native): Partial<Native> {
  const blocking =
    <T>(action: (stream: number) => T) =>
    (stream: number): T => {
      if (heldStreams.has(stream)) finishBacklog();
      return action(stream);
    };
  return {
    // Phase 1 still runs at once, so a bad call throws as ever.
    prepare: (executor) => own.prepare(executor === Executor.runNext ? Executor.drop : executor),
    runPlan(plan, stream, workspace, offset, bytes) {
      if (own.workspaceSize(plan) > bytes) return false;
      inOrder(stream, undefined, () => {
        if (!own.runPlan(plan, stream, workspace, offset, bytes))
          throw new Error('the op asked for a larger workspace than before');
      });
      return true;
    },
    destroyPlan: (plan) => void waiting.push(() => own.destroyPlan(plan)),
    destroyEvent: (event) => void waiting.push(() => own.destroyEvent(event)),
    queueCopy: (...args) => inOrder(args[0], undefined, () => own.queueCopy(...args)),
    aclrtMemsetAsync: (...args) => inOrder(args[5], undefined, () => own.aclrtMemsetAsync(...args)),
    recordEvent: (stream, event) => inOrder(stream, event, () => own.recordEvent(stream, event)),
    queueWait: (stream, event) => inOrder(stream, event, () => own.queueWait(stream, event)),
    wait: (ticket, stream, event) => inOrder(stream, event, () => own.wait(ticket, stream, event)),
    aclrtQueryEventStatus: (event) =>
      heldEvents.has(event) ? 'ACL_EVENT_RECORDED_STATUS_NOT_READY' : own.aclrtQueryEventStatus(event),
    queryStream: (stream) => !heldStreams.has(stream) && own.queryStream(stream),
    waitSync: blocking((stream) => own.waitSync(stream)),
    destroyStream: blocking((stream) => own.destroyStream(stream)),
    dynamicShapes() {
      finishBacklog();
      return own.dynamicShapes();
    },
  };
}

function replaceFunctions(): () => void {
  const own = Object.create(native) as Native;
  const replaced = replacements(own);
  const originals = Object.fromEntries(Object.keys(replaced).map((name) => [name, native[name as keyof Native]]));
  Object.assign(own, originals);
  Object.assign(native, replaced);
  task.standsAlone = true;
  return () => {
    Object.assign(native, originals);
    task.standsAlone = false;
  };
}

function finishRunning(): void {
  if (!running) return;
  const { job, submission } = running;
  running = undefined;
  try {
    submission.resolve(singleOps().aclopFinish(job));
  } catch (thrown) {
    submission.reject(thrown);
  }
}

function begin(submission: Submission): void {
  try {
    running = { job: submission.start(), submission };
  } catch (thrown) {
    submission.reject(thrown);
  }
}

/** Goes on as far as the next submission, and without `blocks` leaves that running. */
function advance(blocks: boolean): void {
  finishRunning();
  while (next < waiting.length && !running) {
    const item = waiting[next++];
    if (typeof item === 'function') item();
    else begin(item);
    if (blocks) finishRunning();
  }
  const started = running;
  if (started) {
    void singleOps()
      .aclopWatch(started.job)
      .then(() => running === started && advance(false));
    return;
  }
  restore?.();
  [restore, waiting, next] = [undefined, [], 0];
  heldStreams.clear();
  heldEvents.clear();
}

/** Blocks until everything that waits has been queued on its stream. */
export function finishBacklog(): void {
  if (restore) advance(true);
}

/** Starts a job that submits to the stream, in its turn, and holds back later work on that stream until it has. */
export function submitInBackground(queue: Queue, start: () => number): Promise<Description[]> {
  const { batch } = queue;
  return new Promise((resolve, tell) => {
    const reject = (thrown: unknown): void => {
      queue.noteFailedCall(thrown);
      queue.spoil(batch, thrown instanceof CannError ? thrown : new CannError(messageOf(thrown), { cause: thrown }));
      tell(thrown);
    };
    waiting.push({ start, resolve, reject });
    heldStreams.add(queue.id);
    if (restore) return;
    restore = replaceFunctions();
    advance(false);
  });
}
