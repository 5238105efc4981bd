import { native } from '../backend/native.js';
import { checkOptions, quote } from '../errors.js';
import { device, Device, deviceIndex } from './device.js';
import { currentQueue, useStream } from './in-use.js';
import { Queue } from './queue.js';
import { timeoutOf, type WaitOptions } from './timeout.js';

const abandoned = new FinalizationRegistry<() => void>((release) => release());

function closeWhenIdle(queue: Queue): () => void {
  return () => void queue.reach(queue.queued).then(() => queue.close());
}

function destroyEvent(event: number): () => void {
  return () => native.destroyEvent(event);
}

/** The queue behind a caller's stream. */
export function queueOf(owner: string, stream: unknown): Queue {
  if (!(stream instanceof Stream)) throw new TypeError(`${owner}: stream must be a Stream, not ${quote(stream)}`);
  if (stream.queue.closed) throw new Error(`${owner}: the stream has been disposed`);
  return stream.queue;
}

/** A queue of work that runs in order, beside that of other streams. Tensors can pass freely between streams. */
export class Stream {
  /** @internal */
  readonly queue: Queue;

  constructor(place: Device | number | { readonly device?: Device | number } = {}) {
    const isDevice = place instanceof Device || typeof place === 'number';
    if (!isDevice) checkOptions('Stream', place, ['device']);
    this.queue = new Queue(deviceIndex(isDevice ? place : place.device));
    abandoned.register(this, closeWhenIdle(this.queue), this);
  }

  get device(): Device {
    return device(this.queue.device);
  }

  /**
   * Runs a function, sync or async, with this stream as its device's default. Other code that runs meanwhile is not
   * affected. It gives what the function returns, and does not wait for the stream.
   */
  use<T>(body: () => PromiseLike<T>): Promise<T>;
  use<T>(body: () => T): T;
  use(body: () => unknown): unknown {
    if (typeof body !== 'function') throw new TypeError(`use: expected a function, not ${quote(body)}`);
    queueOf('use', this);
    return useStream(this, body);
  }

  /** Waits for the work queued so far. */
  async synchronize(options?: WaitOptions): Promise<void> {
    await queueOf('synchronize', this).wait(timeoutOf('synchronize', options));
  }

  /** Holds back later work on this stream until the event has passed. Does not block. */
  wait(event: Event): void {
    const queue = queueOf('wait', this);
    const record = recordOf('wait', event);
    if (!record) return;
    checkSameDevice('wait', record, queue);
    queue.followEvent(record.id, record.queue, record.task);
    queue.dependOn(record.queue, record.task);
  }

  /** Blocks until the stream's work has ended, then releases it. Throws a fault that no wait has reported. */
  dispose(): void {
    if (this.queue.closed) return;
    abandoned.unregister(this);
    this.queue.close();
    this.queue.waitSync();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.queue.reach(this.queue.queued);
    this.dispose();
  }
}

interface EventRecord {
  readonly id: number;
  readonly queue: Queue;
  readonly task: number;
}

function recordOf(owner: string, event: unknown): EventRecord | undefined {
  if (!(event instanceof Event)) throw new TypeError(`${owner}: expected an Event of node-cann, not ${quote(event)}`);
  if (event.disposed) throw new Error(`${owner}: the event has been disposed`);
  return event.last;
}

function checkSameDevice(owner: string, record: EventRecord, queue: Queue): void {
  if (record.queue.device === queue.device) return;
  throw new Error(`${owner}: the event belongs to device ${record.queue.device}, but the stream to ${queue.device}`);
}

/** A point in a stream's work. One that has never been recorded counts as passed. */
export class Event {
  /** @internal */
  last: EventRecord | undefined;
  /** @internal */
  disposed = false;

  /** Marks the end of the work queued so far: on the stream, or else on the default stream of a device. */
  record(place?: Stream | Device): this {
    const isDefault = place === undefined || place instanceof Device;
    const queue = isDefault ? currentQueue(place?.index ?? this.last?.queue.device) : queueOf('record', place);
    let last = recordOf('record', this);
    if (!last) {
      last = this.last = { id: native.createEvent(queue.device, true), queue, task: 0 };
      abandoned.register(this, destroyEvent(last.id), this);
    }
    checkSameDevice('record', last, queue);
    native.recordEvent(queue.id, last.id);
    queue.note();
    this.last = { id: last.id, queue, task: queue.queued };
    return this;
  }

  /** Whether the work before the event has ended. */
  query(): boolean {
    const record = recordOf('query', this);
    return !record || native.aclrtQueryEventStatus(record.id) === 'ACL_EVENT_RECORDED_STATUS_COMPLETE';
  }

  async synchronize(options?: WaitOptions): Promise<void> {
    const timeout = timeoutOf('synchronize', options);
    const record = recordOf('synchronize', this);
    await record?.queue.waitForEvent(record.id, record.task, timeout);
  }

  /** Milliseconds on the device from this event to a later one of the same stream. Both must have passed. */
  elapsedTime(end: Event): number {
    const [from, to] = [this, end].map((event) => recordOf('elapsedTime', event));
    if (!from || from.queue !== to?.queue) throw new Error('elapsedTime: both events must be recorded, on one stream');
    if (!this.query() || !end.query()) throw new Error('elapsedTime: an event has not passed; await its synchronize()');
    return native.aclrtEventElapsedTime(from.id, to.id);
  }

  dispose(): void {
    if (!this.disposed && this.last) native.destroyEvent(this.last.id);
    this.disposed = true;
    abandoned.unregister(this);
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
