// Writes one argument to the wire, and orders the call after other streams' use of its tensors.
import type { Queue } from '../device/queue.js';
import type { Block } from '../memory/block.js';
import { bytesOf } from '../tensor/elements.js';
import { Scalar } from '../tensor/scalar.js';
import { DTYPES } from '../vocabulary/dtypes.js';
import {
  asBoolean,
  asDtype,
  asInteger,
  asList,
  asReal,
  asString,
  asTensor,
  mapList,
  scalarDtype,
} from './arguments.js';
import type { Slot } from './slot.js';
import { Tag, wire } from './wire.js';

export function useBlock(slot: Slot, block: Block, queue: Queue, member?: number): void {
  if (block.queue !== queue && block.queue.device !== queue.device) {
    throw new Error(
      `${slot.label(member)} is on device ${block.queue.device}, but the op runs on device ${queue.device}`,
    );
  }
  if (slot.isWritten) block.willWrite(queue);
  else block.willRead(queue);
}

function encodeTensor(slot: Slot, value: unknown, queue: Queue, member?: number): void {
  const tensor = asTensor(slot, value, member);
  const block = tensor.block as Block;
  useBlock(slot, block, queue, member);
  const { layout } = tensor;
  wire.tensor(slot.isDynamic ? Tag.dynamicTensor : Tag.tensor, slot.formatCodeOf(layout), block, layout);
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
  wire.integer(0);
}

function beginList(tag: number, slot: Slot, value: unknown): ArrayLike<unknown> {
  const list = asList(slot, value);
  wire.pair(tag, list.length);
  return list;
}

function encodePlain(slot: Slot, value: unknown): void {
  wire.pair(Tag.plain, 0);
  if (slot.kind === 'bool') wire.integer(Number(asBoolean(slot, value)));
  else if (slot.kind === 'double' || slot.kind === 'float') wire.double(asReal(slot, value));
  else if (slot.kind === 'dtype') wire.integer(DTYPES[asDtype(slot, value)].code);
  else wire.integer(asInteger(slot, value));
}

function encodeOther(slot: Slot, value: unknown, queue: Queue): void {
  switch (slot.kind) {
    case 'ints': {
      const list = beginList(Tag.ints, slot, value);
      for (let member = 0; member < list.length; member++) wire.integer(asInteger(slot, list[member], member));
      return;
    }
    case 'scalar':
      return encodeScalar(slot, value);
    case 'tensors': {
      const list = beginList(Tag.tensors, slot, value);
      for (let member = 0; member < list.length; member++) encodeTensor(slot, list[member], queue, member);
      return;
    }
    case 'scalars':
      return void mapList(slot, beginList(Tag.scalars, slot, value), encodeScalar);
    case 'floats':
      return wire.bytes(bytesOf(Float32Array.from(mapList(slot, beginList(Tag.floats, slot, value), asReal))));
    case 'bools':
      return wire.bytes(Uint8Array.from(mapList(slot, beginList(Tag.bools, slot, value), asBoolean), Number));
    case 'string': {
      const bytes = Buffer.from(`${asString(slot, value)}\0`);
      wire.pair(Tag.string, Math.ceil(bytes.length / 8));
      return wire.bytes(bytes);
    }
    default:
      return encodePlain(slot, value);
  }
}

export function encodeArgument(slot: Slot, value: unknown, queue: Queue): void {
  if (value === null || value === undefined) wire.pair(Tag.null, 0);
  else if (slot.kind === 'tensor') encodeTensor(slot, value, queue);
  else encodeOther(slot, value, queue);
}
