// The addon. Libraries, memory, streams, events, ops and plans are all known by small numbers.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import type { Functions } from '../../generated/functions/types.js';
import { CannError, failedCall, messageOf } from '../errors.js';
import { packageRoot } from './package-root.js';

/** How many waits on a stream have failed so far, and how the last did. */
export interface Faults {
  readonly count: number;
  readonly status: number;
  readonly detail: string;
}

/** Of the device, where it may fall back from huge ones to small, or of the host. */
export const Pages = { huge: 0, small: 1, pinned: 2 } as const;
export type Pages = (typeof Pages)[keyof typeof Pages];

/** Part of a native allocation, in bytes. */
export interface Region {
  readonly id: number;
  readonly offset: number;
  readonly size: number;
}

export const NO_REGION: Region = { id: 0, offset: 0, size: 0 };

/** What a plan does with the executor of its first phase 1. native/addon/session.h explains each. */
export const Executor = { runNext: 0, repeat: 1, drop: 2 } as const;
export type Executor = (typeof Executor)[keyof typeof Executor];

/** A failed CANN function is thrown as a `CannError`. Those with CANN's own names come from opdefs/functions. */
export interface Native extends Functions {
  connect(makeError: typeof failedCall, waitEnded: (ticket: number, faults?: Faults) => void): void;
  keepAlive(on: boolean): void;
  close(processExiting: boolean): void;

  /** True for the first caller in the process, on whichever thread. */
  claimWarning(): boolean;
  open(path: string, global: boolean): number;
  /** Returns the required functions that none of the libraries has. */
  bind(...libraries: number[]): string[];
  /** Initializes ACL. */
  start(): void;
  socName(): string;
  control(library: number, command: string): string;
  /** Returns the number of the first shim and then each shim's symbol, with spaces between. */
  addShims(library?: number): string;
  describeShim(shim: number): [params: string, releases: string, fallbacks: string];
  /** With `ownOnly`, an op of a library that this one merely links to does not count. */
  findOp(shim: number, library: number, ownOnly: boolean): number | undefined;

  allocate(device: number, bytes: number, pages: Pages): number;
  release(memory: number): void;
  write(memory: number, offset: number, source: Uint8Array): void;
  read(memory: number, offset: number, target: Uint8Array): void;
  queueCopy(stream: number, to: number, toOffset: number, from: number, fromOffset: number, bytes: number): void;

  createStream(device: number): number;
  destroyStream(stream: number): void;
  /** Whether the stream is known to be idle. Neither waits nor reports a fault. */
  queryStream(stream: number): boolean;
  waitSync(stream: number): Faults | undefined;
  wait(ticket: number, stream: number, event?: number): void;
  createEvent(device: number, timed: boolean): number;
  destroyEvent(event: number): void;
  recordEvent(stream: number, event: number): void;
  queueWait(stream: number, event: number): void;

  setWire(buffer: ArrayBuffer): void;
  /** Keeps a plan's call, and returns its number. `sources` has two for each tensor: where it is, and its place. */
  remember(plan: number, places: Float64Array, sources: readonly number[]): number;
  forgetAll(): void;
  /** Runs the call that `places` names. Returns false where it has queued nothing, and the call must take every step. */
  repeat(): false | undefined;
  /** Runs phase 1 of the call on the wire. */
  prepare(executor: Executor): number;
  /** Returns false, having run nothing, where the workspace is too small. */
  runPlan(plan: number, stream: number, workspace: number, offset: number, bytes: number): boolean;
  workspaceSize(plan: number): number;
  destroyPlan(plan: number): void;
  dynamicShapes(): number[][];
  /** Of a tensor argument of a plan that `prepare` has just made. */
  storageShape(plan: number, position: number): number[];

  listHelpers(): string[];
  findHelper(symbol: string, library: number): number | undefined;
  /** Runs the helper on the wire. An argument with a member in `pointers` is the address of those bytes. */
  callHelper(pointers: readonly (Uint8Array | undefined)[]): [status: number, detail: string];
  readHost(address: bigint, target: Uint8Array): void;
  freeHost(address: bigint, isFromNew: boolean): void;
}

/** Set once `loadNative` has run. */
export let native: Native;

const waits = new Map<number, (faults?: Faults) => void>();
let lastTicket = 0;

export function findBinary(name: string): string {
  const override = process.env.NODE_CANN_NATIVE_DIR;
  const folders = override
    ? [resolve(override)]
    : ['build', `prebuilds/${process.platform}-${process.arch}`].map((folder) => join(packageRoot(), folder));
  const found = folders.map((folder) => join(folder, name)).find(existsSync);
  if (found) return found;
  throw new CannError(
    `${name} is not in ${folders.join(' or ')}. Run make in node-cann's folder, or set NODE_CANN_NATIVE_DIR.`,
    { code: 'ERR_ADDON_UNAVAILABLE' },
  );
}

function endWait(ticket: number, faults?: Faults): void {
  waits.get(ticket)?.(faults);
  waits.delete(ticket);
  if (waits.size === 0) native.keepAlive(false);
}

function closeAtExit(): void {
  native.close(true);
  // Exit listeners that run after this one may still dispose of things.
  const ignore = (): undefined => undefined;
  native.release = native.waitSync = native.destroyStream = native.destroyEvent = native.destroyPlan = ignore;
  // The bare function does not stop to check, and the guarded ones then say that CANN is closed.
  native.repeat = () => false;
}

export function loadNative(): void {
  if (native) return;
  const path = findBinary('node-cann.node');
  const module = { exports: {} as Native };
  try {
    // Unlike require, this gives each copy of the package its own state, and bundlers leave it alone.
    process.dlopen(module, path);
  } catch (cause) {
    const advice = "Run make in node-cann's folder to build it for this machine.";
    throw new CannError(`cannot load ${path}: ${messageOf(cause)}. ${advice}`, {
      code: 'ERR_ADDON_UNAVAILABLE',
      cause,
    });
  }
  // V8 keeps an object filled from C++ as a hash table, until it becomes a prototype.
  native = Object.create(module.exports) as Native;
  native.connect(failedCall, endWait);
  if (isMainThread) process.once('exit', closeAtExit);
}

/** Waits on another thread for a stream's work, or for the part of it before an event. */
export function waitInBackground(stream: number, event?: number): Promise<Faults | undefined> {
  return new Promise((settle) => {
    native.wait(++lastTicket, stream, event);
    if (waits.size === 0) native.keepAlive(true);
    waits.set(lastTicket, settle);
  });
}
