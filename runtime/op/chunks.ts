// Splits a call whose lists are longer than the library reads. It would skip the rest and report nothing.
import { CannError } from '../errors.js';
import { INVALID_PARAM } from '../statuses.js';
import { Tensor } from '../tensor/tensor.js';
import type { Slot } from './slot.js';

type Split = Tensor | readonly unknown[];

const lengthOf = (value: Split): number => (value instanceof Tensor ? (value.shape[0] ?? 1) : value.length);
const chunkOf = ({ param }: Slot): number => param.chunk ?? Infinity;

/** The arguments of each call. `borrow` is given each view that is made for one. */
export function chunksOf(slots: readonly Slot[], values: unknown[], borrow: (view: Tensor) => Tensor): unknown[][] {
  const split = slots.filter(({ param, index }) => param.chunk !== undefined && values[index]);
  const valueOf = ({ index }: Slot): Split => values[index] as Split;
  const lead = split.find((slot) => slot.kind === 'tensors' && lengthOf(valueOf(slot)) > chunkOf(slot));
  if (!lead) return [values];
  const count = lengthOf(valueOf(lead));
  const short = split.find((slot) => lengthOf(valueOf(slot)) !== count);
  if (short) {
    const reason = `${short.name} has ${lengthOf(valueOf(short))} members, but must have ${count} like ${lead.name}`;
    throw new CannError(reason, { op: short.symbol, param: short.name, status: INVALID_PARAM });
  }
  const size = Math.min(...split.map(chunkOf));
  return Array.from({ length: Math.ceil(count / size) }, (_, number) => {
    const [start, end] = [number * size, Math.min(count, (number + 1) * size)];
    const chunk = values.slice();
    for (const slot of split) {
      const value = valueOf(slot);
      chunk[slot.index] = value instanceof Tensor ? borrow(value.slice(0, start, end)) : value.slice(start, end);
    }
    return chunk;
  });
}
