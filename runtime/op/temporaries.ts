// Tensors that the library cannot take as they are, and the temporaries that stand in for them: a view with gaps where
// strides are ignored, and an input that the op would overwrite while it still reads it.
import { native } from '../backend/native.js';
import type { Queue } from '../device/queue.js';
import { CannError } from '../errors.js';
import { allocate } from '../memory/allocator.js';
import { COPY_ALIGNMENT } from '../memory/staging.js';
import { task } from '../memory/task.js';
import { INVALID_PARAM } from '../statuses.js';
import { Layout, showShape } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { DTYPES } from '../vocabulary/dtypes.js';
import type { Operand, Place } from './operands.js';

type Copier = (to: Tensor, from: Tensor, queue: Queue) => void;

let copier: Copier | undefined;

/** Copying between strides takes an op, and the runtime knows none. */
export function setCopier(copy: Copier): void {
  copier = copy;
}

function copyElements(to: Place, from: Place, queue: Queue): void {
  if (to.layout.size === 0) return;
  const [target, source] = [to, from].map(({ layout, block }) => new Tensor(layout, block));
  try {
    (copier as Copier)(target, source, queue);
  } finally {
    target.dispose();
    source.dispose();
  }
}

function isSameView(a: Layout, b: Layout): boolean {
  if (a === b) return true;
  const isSameAxis = (size: number, axis: number): boolean =>
    size === b.shape[axis] && (size === 1 || a.strides[axis] === b.strides[axis]);
  return a.offset === b.offset && a.rank === b.rank && a.shape.every(isSameAxis);
}

/** Whether an op could overwrite an input that it has yet to read. */
export function endangers(written: Place, input: Place, isOverwritable: boolean): boolean {
  if (written.block !== input.block) return false;
  const [a, b] = [written.layout, input.layout];
  if (a.size === 0 || b.size === 0) return false;
  if (!a.isWhole && !b.isWhole && (a.offset + a.extent <= b.offset || b.offset + b.extent <= a.offset)) return false;
  return !(isOverwritable && isSameView(a, b));
}

function endangered(operands: readonly Operand[], written: readonly Operand[]): Operand[] {
  const isAtRisk = (input: Operand, output: Operand): boolean =>
    endangers(output, input, input.slot.param.overwritable === true && input.member === output.member);
  return operands.filter((input) => !input.slot.isWritten && written.some((output) => isAtRisk(input, output)));
}

/** Stands in for an operand. Whoever makes one holds its block. */
export interface Temporary<Original = Operand> extends Place {
  readonly original: Original;
  /** Queues what has to come before the op. */
  fill(queue: Queue): void;
  /** Queues what has to follow it. Of a dynamic output, only the part that `trim` gives was written. */
  copyBack?(queue: Queue, trim: (layout: Layout) => Layout): void;
}

function denseTemporary(original: Operand, queue: Queue): Temporary {
  const { slot, member } = original;
  const { shape, strides, dtype, statedFormat } = original.layout;
  if (slot.isWritten && strides.some((stride, axis) => stride === 0 && shape[axis] > 1)) {
    const name = member === undefined ? slot.name : `${slot.name}[${member}]`;
    const reason = `${name} is an expanded view, with strides ${showShape(strides)}, so its elements share memory`;
    throw new CannError(reason, { op: slot.symbol, param: slot.name, status: INVALID_PARAM });
  }
  const layout = Layout.dense(slot.label(member), shape, dtype, statedFormat);
  const block = allocate(queue, layout.blockSize);
  return {
    original,
    layout,
    block,
    fill(on) {
      // An op may leave part of an output unwritten, and all but a dynamic one are copied back whole.
      if (!slot.isDynamic) copyElements({ block, layout }, original, on);
    },
    copyBack(on, trim) {
      if (!slot.isWritten) return;
      copyElements({ block: original.block, layout: trim(original.layout) }, { block, layout: trim(layout) }, on);
    },
  };
}

/** A copy of the stretch of storage that holds a view. It keeps the strides, which mean something to many ops. */
export function snapshot<Original extends Place>(original: Original, queue: Queue): Temporary<Original> {
  const { shape, strides, offset, extent, dtype, statedFormat, isWhole } = original.layout;
  // That many elements of any width are a whole number of aligned bytes.
  const skipped = offset - (offset % (8 * COPY_ALIGNMENT));
  const layout = isWhole
    ? original.layout
    : new Layout(shape, strides, offset - skipped, dtype, statedFormat, [offset - skipped + extent]);
  const block = allocate(queue, layout.blockSize);
  const from = original.block;
  const start = from.offset + (skipped * DTYPES[dtype].bits) / 8;
  return {
    original,
    layout,
    block,
    fill(on) {
      task.begin(on);
      task.uses(from, original.layout, true, false);
      task.uses(block, layout, false, true);
      native.queueCopy(on.id, block.id, block.offset, from.id, start, layout.storageBytes);
      on.note();
      block.wrote(layout, task.origin);
    },
  };
}

function needsDenseCopy({ slot, layout }: Operand): boolean {
  if (!slot.needsDense || layout.isTiled || slot.param.storedAs) return false;
  return !layout.isContiguous || (slot.needsStart && layout.offset > 0);
}

/** One at a time, so that the caller can hold each before the next may fail. */
export function* temporariesFor(operands: readonly Operand[], queue: Queue): Generator<Temporary> {
  const dense = operands.filter(needsDenseCopy);
  for (const operand of dense) yield denseTemporary(operand, queue);
  const others = operands.filter((operand) => !dense.includes(operand));
  const written = others.filter(({ slot }) => slot.isWritten);
  for (const input of endangered(others, written)) yield snapshot(input, queue);
}
