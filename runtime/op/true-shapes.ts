// Outputs whose shapes depend on the data. They are allocated at their largest, and phase 2 reports how much it filled.
import { CannError } from '../errors.js';
import { INVALID_PARAM } from '../statuses.js';
import { contiguousStrides, product, showShape, type Layout } from '../tensor/layout.js';
import type { ResolvedOp } from './facts.js';
import { inferOutput } from './judge.js';
import { lookAt } from './named.js';
import type { Operand } from './operands.js';
import type { InferredTensor, RuleValue, TensorInfo } from './spec.js';

type Shape = readonly number[];

/** The start of a tensor, in a smaller shape. A view with gaps is filled as its own strides say. */
export function trimmed(owner: string, layout: Layout, shape: Shape): Layout {
  if (showShape(shape) === showShape(layout.shape)) return layout;
  const isLine = layout.isContiguous || layout.rank === 1;
  const step = layout.isContiguous ? 1 : layout.strides[0];
  const strides = isLine ? contiguousStrides(shape).map((stride) => stride * step) : layout.strides;
  return layout.view(owner, shape, strides, layout.offset);
}

export class TrueShapes {
  readonly #largest: readonly (Shape | undefined)[];

  /** @param outputs In the order in which the addon reports their shapes. */
  constructor(
    readonly facts: ResolvedOp,
    readonly args: readonly RuleValue[],
    readonly outputs: readonly Operand[],
  ) {
    this.#largest = outputs.map(({ slot, member }) => {
      const inferred = inferOutput(facts, slot.param, args);
      return typeof inferred === 'string' ? undefined : ([inferred].flat()[member ?? 0] as InferredTensor)?.shape;
    });
    outputs.forEach((output, position) => checkFit(output, this.#largest[position]));
  }

  /** By position in `outputs`. */
  from(reported: readonly Shape[]): Shape[] {
    // With nothing to write, the library returns early and leaves whatever shape it was given.
    const shapes = this.#largest.map((largest, at) => (largest && product(largest) === 0 ? largest : reported[at]));
    const args = this.args.slice();
    this.outputs.forEach(({ slot, member }, at) => {
      const info = args[slot.index] as TensorInfo;
      if (member === undefined) args[slot.index] = { dtype: info.dtype, format: info.format, shape: shapes[at] };
    });
    lookAt(args, this.facts.context);
    return this.outputs.map(({ slot }, at) => slot.param.finalShape?.(this.facts.named) ?? shapes[at]);
  }
}

/** No strides describe the start of a view with gaps in another shape, unless the view is a line. */
function checkFit({ slot, layout }: Operand, largest: Shape | undefined): void {
  if (!largest || layout.isContiguous || layout.rank === 1) return;
  if (largest.length === layout.rank && largest.every((size, axis) => size <= layout.shape[axis])) return;
  const reason = `${slot.name} is a view with gaps, so its shape ${showShape(layout.shape)} must hold ${showShape(largest)}`;
  throw new CannError(reason, { op: slot.symbol, param: slot.name, status: INVALID_PARAM });
}
