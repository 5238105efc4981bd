// What the generated `repeat` of an op does with each argument. A reader takes the next step in the op's tree of calls.
// For a tensor, it also orders the task after other streams' uses, and tells the addon where the memory is. Whatever is
// out of the ordinary leads nowhere, so that the call takes every step and gets its proper error.
import { MARKS_OF_A_TASK, task } from '../memory/task.js';
import { assignKey } from '../tensor/layout-key.js';
import { Scalar } from '../tensor/scalar.js';
import { Tensor } from '../tensor/tensor.js';
import { afterMark, afterValue, NOWHERE, type CallNode } from './call-tree.js';
import { isLocatedAt, locate, MOST_MEMBERS, placeOf } from './places.js';

const LONGEST_VALUES = 512;
const NEGATIVE_ZERO = Symbol('-0');
const STATED = Symbol('a scalar that states its dtype');

/** `place` is the argument's position in C order, or that of a list's member. */
type Reader = (node: CallNode, argument: unknown, place: number) => CallNode;

function absent(node: CallNode, argument: unknown, place: number): CallNode {
  return argument === null || argument === undefined ? afterValue(node, place, argument) : NOWHERE;
}

function uncommon(node: CallNode, argument: unknown, place: number): CallNode {
  if (argument === 0) return afterValue(node, place, Object.is(argument, -0) ? NEGATIVE_ZERO : 0);
  if (!(argument instanceof Scalar)) return absent(node, argument, place);
  const { dtype, value: held } = argument as Scalar;
  return typeof held === 'object'
    ? NOWHERE
    : value(afterValue(afterValue(node, place, STATED), place, dtype), held, place);
}

const value: Reader = (node, argument, place) =>
  typeof argument === 'object' || argument === 0 ? uncommon(node, argument, place) : afterValue(node, place, argument);

function anyTensor(node: CallNode, argument: unknown, place: number, isRead: boolean, isWritten: boolean): CallNode {
  if (!(argument instanceof Tensor)) return absent(node, argument, place);
  const { block, layout } = argument;
  if (block === undefined || block.queue.device !== task.queue.device) return NOWHERE;
  task.uses(block, layout, isRead, isWritten);
  locate(place, block);
  // Whether an input would be overwritten depends on which tensors share memory, so that is part of the path.
  const writtenAt = block.mark - task.firstMark;
  // Marks come round again, so one in this task's range may be an old one.
  const isWrittenToo = writtenAt >= 0 && writtenAt < MARKS_OF_A_TASK && isLocatedAt(writtenAt, block);
  const from = isWrittenToo ? afterMark(node, place, -1 - writtenAt) : node;
  if (isWritten) block.mark = task.firstMark + place;
  else if (from === node) block.mark = 0;
  return afterMark(from, place, layout.key || assignKey(layout));
}

/** The tensors that the op writes have been read before. The commonest case is kept short enough to be inlined. */
const input: Reader = (node, argument, place) => {
  if (argument instanceof Tensor && node.mark === argument.layout.key && node.argument === place) {
    const { block } = argument;
    if (block !== undefined && task.needsNothingFor(block)) {
      locate(place, block);
      return node.next as CallNode;
    }
  }
  return anyTensor(node, argument, place, true, false);
};

const output: Reader = (node, argument, place) => anyTensor(node, argument, place, false, true);
const inout: Reader = (node, argument, place) => anyTensor(node, argument, place, true, true);

function tensors(start: CallNode, argument: unknown, place: number, member: Reader): CallNode {
  if (!Array.isArray(argument)) return absent(start, argument, place);
  if (argument.length > MOST_MEMBERS) return NOWHERE;
  let node = afterMark(start, place, 1 + argument.length);
  for (let index = 0; index < argument.length; index++) node = member(node, argument[index], placeOf(place, index));
  return node;
}

const values: Reader = (start, argument, place) => {
  if (!Array.isArray(argument)) return absent(start, argument, place);
  if (argument.length > LONGEST_VALUES) return NOWHERE;
  let node = afterMark(start, place, 1 + argument.length);
  for (let index = 0; index < argument.length; index++) node = value(node, argument[index], place);
  return node;
};

/** A key that the op does not know shows in the number of keys. */
function keys(node: CallNode, inputs: Record<string, unknown>): CallNode {
  let count = 0;
  for (const key in inputs) if (inputs[key] !== undefined) count++;
  return afterMark(node, 0, 1 + count);
}

function isRecord(argument: unknown): boolean {
  return (argument as object | null | undefined)?.constructor === Object;
}

/** Records the write of a tensor, once its task has been queued. */
function wrote(tensor: Tensor | null | undefined): void {
  tensor?.block?.wrote(tensor.layout, task.origin);
}

export const READERS = { value, values, input, output, inout, tensors, keys, isRecord, wrote };
