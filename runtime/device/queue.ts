// A native stream, and what is known of its progress. Tasks are numbered from 1 in the order in which they are queued.
import { backend } from '../backend/backend.js';
import { native, NO_REGION, waitInBackground, type Faults } from '../backend/native.js';
import { CannError } from '../errors.js';
import { EVENT_TIMEOUT, isTaskFault, STATUS_NAMES, STREAM_TIMEOUT } from '../statuses.js';
import { Batch } from './origin.js';
import { within } from './timeout.js';

const REMEMBERED_TASKS = 1024;
const OPS_IN_MESSAGE = 16;
const MOST_SPLIT_BATCHES = 64;

/** Every queue that is open on this thread. */
export const queues = new Set<Queue>();
const defaultQueues: Queue[] = [];

export function defaultQueue(device: number): Queue {
  return (defaultQueues[device] ??= new Queue(device));
}

type Failure = Pick<Faults, 'status' | 'detail'>;

function lateFault({ status, detail }: Failure, queued: readonly string[]): CannError {
  const names = `${queued.length > OPS_IN_MESSAGE ? '…, ' : ''}${queued.slice(-OPS_IN_MESSAGE).join(', ') || 'no op'}`;
  const advice = queued.length > 1 ? ' configure({ blocking: true }) makes the guilty call throw.' : '';
  const reason = `queued work failed with ${STATUS_NAMES[status] ?? 'an unknown status'}.`;
  return new CannError(`${reason} Queued since the last good wait: ${names}.${advice}`, {
    status,
    detail,
    queued,
    op: new Set(queued).size === 1 ? queued[0] : undefined,
  });
}

/** A task that is about to be queued. Its number moves on with each wait that is put before it. */
export interface Turn {
  task: number;
}

export class Queue {
  readonly id: number;
  /** The last task queued. */
  queued = 0;
  /** The last task known to have ended. */
  done = 0;
  closed = false;
  /** The batch that the next task joins. */
  batch = new Batch(this);
  /** Scratch memory that the queue's ops share, since they run one at a time. The allocator sets it. */
  workspace = NO_REGION;
  /** Op names by task number, in a ring. Other tasks have the empty name. */
  readonly #recent = new Array<string>(REMEMBERED_TASKS).fill('');
  /** For each other queue, the last of its tasks that this one already waits for. */
  readonly #follows = new Map<Queue, number>();
  /** The same, for the queues whose results this one uses, and whose faults its waits therefore report. */
  readonly #upstream = new Map<Queue, number>();
  /** Earlier batches that have not been seen to end, oldest first. */
  readonly #unfinished: Batch[] = [];
  #turn: Turn = { task: 0 };
  #marker: number | undefined;
  #whenDone: { task: number; action: () => void }[] = [];
  #waiting: Promise<void> | undefined;
  #fault: CannError | undefined;
  #failedWaits = 0;
  #faultsSeen = 0;
  #faultsReported = 0;

  constructor(readonly device: number) {
    backend();
    this.id = native.createStream(device);
    queues.add(this);
  }

  /** Counts a task that has just been queued. */
  note(op = ''): void {
    this.#recent[++this.queued & (REMEMBERED_TASKS - 1)] = op;
  }

  get nextTurn(): Turn {
    if (this.#turn.task <= this.queued) this.#turn = { task: this.queued + 1 };
    return this.#turn;
  }

  /** Makes all later work here wait for a task of another queue, without blocking the host. */
  follow(other: Queue, task: number): void {
    const known = Math.max(other.done, this.#follows.get(other) ?? 0);
    if (other === this || Math.min(task, other.queued) <= known) return;
    other.#marker ??= native.createEvent(other.device, false);
    native.recordEvent(other.id, other.#marker);
    this.followEvent(other.#marker, other, other.queued);
  }

  /** Makes all later work here wait for an event that was recorded on another queue, after `task`. */
  followEvent(event: number, other: Queue, task: number): void {
    native.queueWait(this.id, event);
    if (this.#turn.task > this.queued) this.#turn.task++;
    this.note();
    if (other !== this && !other.closed) this.#follows.set(other, Math.max(task, this.#follows.get(other) ?? 0));
  }

  /** Notes that later work here uses the result of a task of another queue. */
  dependOn(other: Queue, task: number): void {
    if (other !== this && !other.closed) this.#upstream.set(other, Math.max(task, this.#upstream.get(other) ?? 0));
  }

  /**
   * The queues whose faults would spoil this one's results, and which can be asked at no cost in time, since all their
   * work comes before this one's. This queue is last.
   */
  #withUpstream(found = new Set<Queue>(), visited = new Set<Queue>()): Set<Queue> {
    visited.add(this);
    for (const [other, task] of this.#upstream) {
      if (task <= other.done && !other.hasUnreportedFault) this.#upstream.delete(other);
      else if (this.#follows.get(other) === other.queued && !visited.has(other)) other.#withUpstream(found, visited);
    }
    return found.add(this);
  }

  whenDone(task: number, action: () => void): void {
    if (task <= this.done) action();
    else this.#whenDone.push({ task, action });
  }

  get hasUnreportedFault(): boolean {
    return this.#faultsSeen > this.#faultsReported;
  }

  report(fault: CannError): CannError {
    if (fault === this.#fault) this.#faultsReported = this.#faultsSeen;
    return fault;
  }

  /** Ends the open batch, since a wait is about to decide its fate. */
  #seal(): void {
    this.batch.last = this.queued;
    this.#unfinished.push(this.batch);
    this.batch = new Batch(this);
  }

  /** Lets later tasks have a fate of their own. Past a limit they share one, so that origins stay short. */
  splitBatch(): void {
    if (this.#unfinished.length < MOST_SPLIT_BATCHES) this.#seal();
  }

  #lateFault(failure: Failure): CannError {
    const count = Math.min(this.queued - this.done, REMEMBERED_TASKS);
    const nameOf = (_: unknown, index: number): string =>
      this.#recent[(this.queued - count + 1 + index) % REMEMBERED_TASKS];
    return lateFault(failure, Array.from({ length: count }, nameOf).filter(Boolean));
  }

  /** Spoils all the work since the last good wait, that which was queued while this one lasted included. */
  #failAll(failure: Failure): CannError {
    const fault = this.#lateFault(failure);
    this.#seal();
    for (const batch of this.#unfinished) batch.fail(fault);
    return fault;
  }

  #keepForNextWait(fault: CannError): void {
    // The first fault is the cause, and any later one may only follow from it.
    if (!this.hasUnreportedFault) this.#fault = fault;
    this.#faultsSeen++;
  }

  /** Spoils one batch, whose task never reached the device. */
  spoil(batch: Batch, fault: CannError): void {
    if (batch === this.batch) this.#seal();
    batch.fail(fault);
  }

  /** The same, for a task that has no caller left to tell. */
  failAlone(batch: Batch, failure: Failure): void {
    const fault = this.#lateFault(failure);
    this.spoil(batch, fault);
    this.#keepForNextWait(fault);
  }

  /**
   * A call that fails may have queued some of its kernels. It may also have waited for the stream itself, and so have
   * taken a fault that no wait of ours will see.
   */
  noteFailedCall(thrown: unknown): void {
    this.note();
    if (!(thrown instanceof CannError) || !isTaskFault(thrown.status)) return;
    this.#failAll({ status: thrown.status, detail: thrown.detail ?? '' });
  }

  #settle(task: number, faults: Faults | undefined): void {
    if (faults && faults.count > this.#failedWaits) {
      this.#failedWaits = faults.count;
      this.#keepForNextWait(this.#failAll(faults));
    }
    this.done = Math.max(this.done, task);
    // Before the actions, which release the memory that uploads are checked against.
    while (this.#unfinished[0]?.last <= this.done) this.#unfinished.shift()?.end();
    const pending = this.#whenDone;
    this.#whenDone = [];
    for (const entry of pending) this.whenDone(entry.task, entry.action);
  }

  /** Begins a wait, and gives the function that ends it. A fault fails every wait begun before it was first reported. */
  static #watch(watched: readonly Queue[]): () => void {
    const reported = watched.map((queue) => queue.#faultsReported);
    return () => {
      const failed = watched.find((queue, index) => queue.#faultsSeen > reported[index]);
      if (!failed) return;
      failed.#faultsReported = failed.#faultsSeen;
      throw failed.#fault;
    };
  }

  /** Blocks until the queue is idle. A fault is kept for the next wait to report. */
  drain(): void {
    if (this.done >= this.queued) return;
    this.#seal();
    this.#settle(this.queued, native.waitSync(this.id));
  }

  waitSync(): void {
    const watched = [...this.#withUpstream()];
    const report = Queue.#watch(watched);
    for (const queue of watched) queue.drain();
    report();
  }

  /** Resolves when a task has ended. Waits that overlap share one native wait. */
  async reach(task: number): Promise<void> {
    while (this.done < task) await (this.#waiting ??= this.#waitInBackground());
  }

  #waitInBackground(): Promise<void> {
    const last = this.queued;
    this.#seal();
    return waitInBackground(this.id)
      .then((faults) => this.#settle(last, faults))
      .finally(() => (this.#waiting = undefined));
  }

  async #reachEvent(event: number, task: number): Promise<void> {
    if (!this.closed) this.#settle(0, await waitInBackground(this.id, event));
    // Only a wait on the whole stream reveals a fault, and that costs nothing where the event was its last task.
    if (task === this.queued) await this.reach(task);
  }

  async wait(timeout?: number): Promise<void> {
    const watched = [...this.#withUpstream()];
    const report = Queue.#watch(watched);
    await within(timeout, STREAM_TIMEOUT, Promise.all(watched.map((queue) => queue.reach(queue.queued))));
    report();
  }

  /** Waits for the event that was recorded as `task`. */
  async waitForEvent(event: number, task: number, timeout?: number): Promise<void> {
    const report = Queue.#watch([this]);
    await within(timeout, EVENT_TIMEOUT, this.#reachEvent(event, task));
    report();
  }

  close(): void {
    this.drain();
    this.closed = true;
    queues.delete(this);
    for (const queue of queues) {
      queue.#follows.delete(this);
      queue.#upstream.delete(this);
    }
    if (this.#marker !== undefined) native.destroyEvent(this.#marker);
    native.destroyStream(this.id);
  }
}

/** Waits for every queue, even past one that fails, and then throws the first failure. */
export async function waitForAll(chosen: Iterable<Queue>, timeout: number | undefined): Promise<void> {
  const outcomes = await Promise.allSettled([...chosen].map((queue) => queue.wait(timeout)));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
