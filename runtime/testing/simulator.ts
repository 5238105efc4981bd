import { refreshBackend } from '../backend/backend.js';
import type { Product } from '../vocabulary/products.js';
import { control } from './control.js';
import { injectDelay, injectFailure } from './injection.js';
import type { FailureOptions, Injection, InjectionOptions } from './injection.js';

/** What the simulator plays. Whatever is left out stays as it is. */
export interface PlayOptions {
  readonly product?: Product;
  /** A toolkit version, such as `8.1.RC1`. */
  readonly release?: string;
  /** Bytes on each device. */
  readonly memory?: number;
}

/** What the library has handed out and not been given back. */
export interface LiveObjects {
  /** `aclTensor` descriptors, which last for one call or one plan; `memoryStats()` counts `Tensor`s. */
  readonly tensors: number;
  readonly scalars: number;
  readonly arrays: number;
  readonly lists: number;
  readonly executors: number;
  readonly streams: number;
  readonly events: number;
  readonly contexts: number;
  readonly deviceBlocks: number;
  /** With CANN's padding, on all devices. */
  readonly deviceBytes: number;
  /** Pinned host memory. */
  readonly hostBlocks: number;
  readonly hostBytes: number;
  /** This and the next three belong to the single-op API. */
  readonly tensorDescs: number;
  readonly dataBuffers: number;
  readonly opAttrs: number;
  readonly opHandles: number;
}

/** Controls for tests. They act on the whole process, worker threads included. */
export interface Simulator {
  /** Plays another product, release or memory size from now on. Tensors stay valid. */
  play(options: PlayOptions): void;
  live(): LiveObjects;
  /** How often each C function was called since the last reset. One that was not called is absent. */
  calls(): Record<string, number>;
  resetCalls(): void;
  /** The breaches of CANN's contract seen since the last read, such as memory freed while queued work uses it. */
  faults(): string[];
  /** Fails a C function. `'*'` is any function but those that release something or read the error text. */
  fail(name: string, options?: FailureOptions): Injection;
  /** Blocks the caller of a C function. */
  delay(name: string, ms: number, options?: InjectionOptions): Injection;
  /** Lets an op, copy or fill be queued, then fails it on the stream, so that a later wait reports it. */
  failTask(name: string, options?: FailureOptions): Injection;
  /** Holds up the stream before a queued op, copy or fill. With `Infinity`, until `cancel()`. */
  delayTask(name: string, ms: number, options?: InjectionOptions): Injection;
  /** Refuses to make any executor repeatable, as CANN does for some ops and after a hit in its cache. */
  refuseRepeat(): Injection;
  /** Unloads every single-op model and returns each as the bytes of a `.om` file, which only the simulator reads. */
  takeModels(): Uint8Array[];
  /** Cancels every injection, clears counts, faults and single-op models, and plays what the environment says. */
  reset(): void;
}

export const simulator: Simulator = {
  play(options) {
    const given = Object.entries(options).filter(([, value]) => value !== undefined) as [string, string | number][];
    const unknown = given.find(([key]) => !['product', 'release', 'memory'].includes(key));
    if (unknown) throw new TypeError(`simulator: unknown option ${unknown[0]}; expected product, release or memory`);
    control('play', ...given.flat());
    refreshBackend();
  },
  live: () => control<LiveObjects>('live'),
  calls: () => control<Record<string, number>>('calls'),
  resetCalls() {
    control('resetCalls');
  },
  faults: () => control<string[]>('faults'),
  fail: (name, options = {}) => injectFailure('call', name, options),
  delay: (name, ms, options = {}) => injectDelay('call', name, ms, options),
  failTask: (name, options = {}) => injectFailure('task', name, options),
  delayTask: (name, ms, options = {}) => injectDelay('task', name, ms, options),
  refuseRepeat: () => injectFailure('call', 'aclSetAclOpExecutorRepeatable', { times: Infinity }),
  takeModels: () => control<string[]>('takeModels').map((model) => new TextEncoder().encode(model)),
  reset() {
    control('reset');
    refreshBackend();
    control('resetCalls');
  },
};
