// Ops such as TransMatmulWeight rewrite a tensor as tiles, and say so only in its descriptor, which ends with the call.
import { native } from '../backend/native.js';
import { CannError } from '../errors.js';
import { INVALID_PARAM } from '../statuses.js';
import { Layout, product, showShape } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import type { Slot } from './slot.js';

export type Restated = readonly (readonly [Tensor, Layout])[];

/**
 * The layouts that tensors will have once a plan has run. The library takes it on trust that the tiles fit.
 * @param slots In the installed release's C order.
 */
export function restatedLayouts(plan: number, slots: readonly Slot[], values: readonly unknown[]): Restated {
  return slots.flatMap((slot, position) => {
    const [tensor, format] = [values[slot.index], slot.param.storedAs];
    if (!format || !(tensor instanceof Tensor)) return [];
    const { shape, dtype, storage, offset, isContiguous } = tensor.layout;
    const tiles = native.storageShape(plan, position);
    // So it is left for an empty tensor.
    if (showShape(tiles) === showShape(storage)) return [];
    const refuse = (reason: string): never => {
      throw new CannError(`${slot.name} ${reason}`, { op: slot.symbol, param: slot.name, status: INVALID_PARAM });
    };
    if (offset !== 0 || !isContiguous) refuse(`becomes ${format} tiles, so it must be a whole tensor, not a view`);
    if (product(tiles) > product(storage)) {
      refuse(
        `has room for ${product(storage)} elements, too few for the ${format} tiles ${showShape(tiles)}; ` +
          `make it with { storageShape: [${product(tiles)}] }`,
      );
    }
    return [[tensor, Layout.dense(slot.label(), shape, dtype, format, tiles)] as const];
  });
}

export function applyLayouts(restated: Restated): void {
  for (const [tensor, layout] of restated) tensor.layout = layout;
}
