// Writes a call's arguments to the wire.
import type { Queue } from '../device/queue.js';
import type { Block } from '../memory/block.js';
import { bytesOf } from '../tensor/elements.js';
import { Scalar } from '../tensor/scalar.js';
import { DTYPES } from '../vocabulary/dtypes.js';
import { asBoolean, asDtype, asInteger, asList, asReal, asString, asTensor } from './arguments.js';
import { mapList, scalarDtype } from './arguments.js';
import type { Link } from './link.js';
import type { Slot } from './slot.js';
import { Tag, wire } from './wire.js';

function encodeTensor(slot: Slot, value: unknown, member?: number): void {
  const { block, layout } = asTensor(slot, value, member);
  layout.checkFitsCann(slot.label(member));
  const tag = slot.isDynamic ? Tag.dynamicTensor : Tag.tensor;
  wire.tensor(tag, slot.formatCodeOf(layout), block as Block, layout, slot.storageOf(layout));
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

export function encodeArgument(slot: Slot, value: unknown): void {
  if (value === null || value === undefined) return wire.pair(Tag.null, 0);
  switch (slot.kind) {
    case 'tensor':
      return encodeTensor(slot, value);
    case 'tensors':
      return void mapList(slot, beginList(Tag.tensors, slot, value), encodeTensor);
    case 'scalar':
      return encodeScalar(slot, value);
    case 'scalars':
      return void mapList(slot, beginList(Tag.scalars, slot, value), encodeScalar);
    case 'ints':
      for (const item of mapList(slot, beginList(Tag.ints, slot, value), asInteger)) wire.integer(item);
      return;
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

export function encodeCall({ id, slots }: Link, values: readonly unknown[], queue: Queue): void {
  wire.begin(id, queue);
  for (const slot of slots) encodeArgument(slot, slot.index < 0 ? slot.fallback : values[slot.index]);
}
