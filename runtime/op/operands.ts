// The tensors of a call, one by one.
import type { Block } from '../memory/block.js';
import type { Layout } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import type { Slot } from './slot.js';

/** A tensor's memory, which outlives the tensor for as long as the block is held. */
export interface Place {
  readonly block: Block;
  readonly layout: Layout;
}

export interface Operand extends Place {
  readonly slot: Slot;
  /** Its position, where the argument is a list. */
  readonly member: number | undefined;
  readonly tensor: Tensor;
}

export function checkDevice({ slot, member, block }: Operand, device: number): void {
  if (block.queue.device === device) return;
  throw new Error(`${slot.label(member)} is on device ${block.queue.device}, but the op runs on device ${device}`);
}

/** The tensors of one argument. */
export function tensorsIn(value: unknown): Tensor[] {
  return (Array.isArray(value) ? value : [value]).filter((member) => member instanceof Tensor);
}

/** The arguments must have been checked. */
export function operandsOf(slots: readonly Slot[], values: readonly unknown[]): Operand[] {
  const operands: Operand[] = [];
  const add = (slot: Slot, tensor: Tensor, member?: number): void =>
    void operands.push({ slot, member, tensor, block: tensor.block as Block, layout: tensor.layout });
  for (const slot of slots) {
    const value = slot.index < 0 ? null : values[slot.index];
    if (value === null || value === undefined) continue;
    if (slot.kind === 'tensor') add(slot, value as Tensor);
    else if (slot.kind === 'tensors') (value as Tensor[]).forEach((tensor, member) => add(slot, tensor, member));
  }
  return operands;
}

/** Puts another tensor in an operand's place. A list is copied, since it is the caller's. */
export function replaceOperand(values: unknown[], { slot, member }: Operand, tensor: Tensor): void {
  values[slot.index] = member === undefined ? tensor : (values[slot.index] as Tensor[]).with(member, tensor);
}
