// Allocating an op's outputs, and guarding those that the caller gives.
import type { Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { allocate } from '../memory/allocator.js';
import { INVALID_PARAM } from '../statuses.js';
import { Layout, product, showShape } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { formatForRank, type Format } from '../vocabulary/formats.js';
import { outputFormat } from './facts.js';
import { isList, type InferredOutput } from './judge.js';
import type { Slot } from './slot.js';
import type { InferredTensor, TensorInfo } from './spec.js';

const MOST_RECENT_LAYOUTS = 8;

function sameShape(layout: Layout, shape: readonly number[]): boolean {
  if (layout.shape === shape) return true;
  if (layout.rank !== shape.length) return false;
  for (let axis = 0; axis < shape.length; axis++) if (shape[axis] !== layout.shape[axis]) return false;
  return true;
}

function layoutFor(slot: Slot, { shape, dtype }: InferredTensor, format: Format | undefined): Layout {
  const recent = slot.recentLayouts;
  for (let index = 0; index < recent.length; index++) {
    const layout = recent[index];
    if (layout.dtype === dtype && layout.statedFormat === format && sameShape(layout, shape)) return layout;
  }
  const layout = Layout.dense(slot.label(), shape, dtype, format);
  if (recent.unshift(layout) > MOST_RECENT_LAYOUTS) recent.pop();
  return layout;
}

function nothingFor(slot: Slot): null {
  if (slot.optional) return null;
  throw new TypeError(`${slot.label()} cannot be inferred, so allocate it and pass it in { out }`);
}

/** `model` is the op's first input tensor. */
function allocateTensor(
  slot: Slot,
  inferred: InferredTensor | null | undefined,
  model: TensorInfo | undefined,
  queue: Queue,
): Tensor | null {
  if (!inferred) return nothingFor(slot);
  const isUsual = inferred.format === undefined && model?.format === formatForRank(inferred.shape.length);
  const format = isUsual ? undefined : outputFormat(slot.param, inferred, model);
  const layout = layoutFor(slot, inferred, format);
  return new Tensor(layout, allocate(queue, layout.blockSize));
}

/** A list is stored before it is filled, so that a failure can release it. */
export function allocateOutput(
  slot: Slot,
  inferred: InferredOutput,
  model: TensorInfo | undefined,
  queue: Queue,
  values: unknown[],
): void {
  if (!inferred || !isList(inferred)) {
    values[slot.index] = allocateTensor(slot, inferred, model, queue);
  } else {
    const list: unknown[] = (values[slot.index] = []);
    for (const member of inferred) list.push(allocateTensor(slot, member, model, queue));
  }
}

function checkRoomOf(slot: Slot, given: unknown, needed: InferredTensor | undefined): void {
  if (!needed || !(given instanceof Tensor) || given.layout.size >= product(needed.shape)) return;
  const reason = `${slot.name} has shape ${showShape(given.shape)}, but needs room for ${showShape(needed.shape)}`;
  throw new CannError(reason, { op: slot.symbol, param: slot.name, status: INVALID_PARAM });
}

export function checkRoom(slot: Slot, given: unknown, inferred: InferredOutput): void {
  if (!inferred) return;
  if (!isList(inferred)) checkRoomOf(slot, given, inferred);
  else if (Array.isArray(given)) given.forEach((tensor, member) => checkRoomOf(slot, tensor, inferred[member]));
}
