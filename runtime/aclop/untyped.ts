// The single-op API for any op type.
import { isAnyArrayBuffer } from 'node:util/types';
import { quote } from '../errors.js';
import { bytesOf } from '../tensor/elements.js';
import type { Tensor } from '../tensor/tensor.js';
import { checkCall, type Call, type CompileOptions } from './call.js';
import { compileAndExecuteCall, executeCall } from './execution.js';
import { Handle } from './handle.js';
import { compileCall, inferCall } from './inference.js';
import { explaining, isCString, requireSingleOps, singleOps } from './library.js';
import type { Input } from './operands.js';
import type { TensorDesc } from './tensor-desc.js';

/**
 * Queues an op whose model has been loaded or compiled, and returns its outputs with their true shapes. It blocks where
 * those depend on the data, and to read the inputs where `outputs` is left out.
 */
export function execute(type: string, call: Call<Input>): Tensor[] {
  return executeCall(checkCall('execute', type, call));
}

/** Compiles an op on another thread, unless it has a model, and queues it. Later work on the stream stays behind it. */
export async function compileAndExecute(type: string, call: Call<Input> & CompileOptions): Promise<Tensor[]> {
  return compileAndExecuteCall(checkCall('compileAndExecute', type, call));
}

/** Compiles a model for `execute` and `createHandle`, on another thread. One with dynamic shapes serves their ranges. */
export async function compile(type: string, call: Call & CompileOptions): Promise<void> {
  return compileCall(checkCall('compile', type, call));
}

/** Each output's exact shape, or else its ranges, or else an unknown rank. A descriptor among the inputs counts as zeros. */
export async function inferShape(type: string, call: Call): Promise<TensorDesc[]> {
  return inferCall(checkCall('inferShape', type, call));
}

/** Matches a call of fixed shapes with its model, once. */
export function createHandle(type: string, call: Call): Handle {
  return new Handle(checkCall('createHandle', type, call), call.stream);
}

/** Loads every `.om` file in a folder. CANN allows this once in a process. */
export function setModelDir(path: string): void {
  const owner = 'aclop.setModelDir';
  if (!isCString(path)) throw new TypeError(`${owner}: expected a path, not ${quote(path)}`);
  requireSingleOps(owner);
  explaining(owner, () => singleOps().aclopSetModelDir(path));
}

/** Loads the bytes of one `.om` file. */
export function load(model: ArrayBufferView | ArrayBufferLike): void {
  const owner = 'aclop.load';
  const view = isAnyArrayBuffer(model) ? new Uint8Array(model) : model;
  if (!ArrayBuffer.isView(view)) throw new TypeError(`${owner}: expected the bytes of a .om file, not ${quote(model)}`);
  requireSingleOps(owner);
  explaining(owner, () => singleOps().aclopLoad(bytesOf(view)));
}
