// Writes one argument to the wire, and tells the task of each tensor in it.
import type { Block } from '../memory/block.js';
import { task } from '../memory/task.js';
import { bytesOf } from '../tensor/elements.js';
import type { Layout } from '../tensor/layout.js';
import { Scalar } from '../tensor/scalar.js';
import { DTYPES } from '../vocabulary/dtypes.js';
import { asBoolean, asDtype, asInteger, asList, asReal, asString, asTensor } from './arguments.js';
import { mapList, scalarDtype } from './arguments.js';
import { Form, type Slot } from './slot.js';
import { Tag, wire } from './wire.js';

export function checkDevice(slot: Slot, { queue }: Block, device: number, member?: number): void {
  if (queue.device === device) return;
  throw new Error(`${slot.label(member)} is on device ${queue.device}, but the op runs on device ${device}`);
}

export function useBlock(slot: Slot, block: Block, layout: Layout, member?: number): void {
  if (block.queue !== task.queue) checkDevice(slot, block, task.queue.device, member);
  if (!slot.isWritten) return task.reads(block, layout);
  task.writes(block);
  if (slot.isRead) task.inherits(block, layout);
}

function encodeTensor(slot: Slot, value: unknown, member?: number): boolean {
  const { block, layout } = asTensor(slot, value, member) as { block: Block; layout: Layout };
  if (!wire.holds(layout)) layout.checkFitsCann(slot.label(member));
  useBlock(slot, block, layout, member);
  wire.tensor(slot.isDynamic ? Tag.dynamicTensor : Tag.tensor, slot.formatCodeOf(layout), block, layout);
  return !slot.needsDense || layout.isContiguous;
}

function beginList(tag: number, slot: Slot, value: unknown): ArrayLike<unknown> {
  const list = asList(slot, value);
  wire.pair(tag, list.length);
  return list;
}

function encodeTensors(slot: Slot, value: unknown): boolean {
  const list = beginList(Tag.tensors, slot, value);
  let isDirect = list.length <= slot.chunk;
  for (let member = 0; member < list.length; member++) isDirect = encodeTensor(slot, list[member], member) && isDirect;
  return isDirect;
}

function encodeInts(slot: Slot, value: unknown): void {
  const list = beginList(Tag.ints, slot, value);
  for (let member = 0; member < list.length; member++) wire.integer(asInteger(slot, list[member], member));
}

function encodeInteger(value: number | bigint): void {
  if (typeof value === 'number' && (value | 0) === value) return wire.plain(value);
  wire.pair(Tag.plain, 0);
  wire.integer(value);
}

function encodeScalar(slot: Slot, value: unknown, member?: number): void {
  if (value instanceof Scalar) {
    wire.pair(Tag.scalar, DTYPES[(value as Scalar).dtype].code);
    return wire.bytes(value.bytes, 2);
  }
  const dtype = scalarDtype(slot, value, member);
  wire.pair(Tag.scalar, DTYPES[dtype].code);
  if (dtype === 'float64') wire.double(value as number);
  else wire.integer(typeof value === 'boolean' ? Number(value) : (value as number | bigint));
  wire.pair(0, 0);
}

function encodeString(slot: Slot, text: string): void {
  if (slot.lastString?.text !== text) {
    const bytes = Buffer.from(text);
    const words = (bytes.length >> 3) + 1;
    const halves = new Int32Array(2 + 2 * words);
    halves.set([Tag.string, words]);
    new Uint8Array(halves.buffer).set(bytes, 8);
    slot.lastString = { text, halves };
  }
  wire.words(slot.lastString.halves);
}

function encodeOther(slot: Slot, value: unknown): void {
  switch (slot.form) {
    case Form.scalar:
      return encodeScalar(slot, value);
    case Form.real:
      wire.pair(Tag.plain, 0);
      return wire.double(asReal(slot, value));
    case Form.bool:
      return wire.plain(asBoolean(slot, value) ? 1 : 0);
    case Form.string:
      return encodeString(slot, asString(slot, value));
    case Form.dtype:
      return wire.plain(DTYPES[asDtype(slot, value)].code);
    case Form.scalars:
      return void mapList(slot, beginList(Tag.scalars, slot, value), encodeScalar);
    case Form.floats:
      return wire.bytes(bytesOf(Float32Array.from(mapList(slot, beginList(Tag.floats, slot, value), asReal))));
    default:
      return wire.bytes(Uint8Array.from(mapList(slot, beginList(Tag.bools, slot, value), asBoolean), Number));
  }
}

/** Gives false where the library cannot take the argument as it is: a view with gaps, or too long a list. */
export function encodeArgument(slot: Slot, value: unknown): boolean {
  const { form } = slot;
  if (value === null || value === undefined) wire.pair(Tag.null, 0);
  else if (form === Form.tensor) return encodeTensor(slot, value);
  else if (form === Form.integer) encodeInteger(asInteger(slot, value));
  else if (form === Form.ints) encodeInts(slot, value);
  else if (form === Form.tensors) return encodeTensors(slot, value);
  else encodeOther(slot, value);
  return true;
}
