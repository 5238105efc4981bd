// Turns a test's arguments into real ones.
import type { Block } from '../runtime/memory/block.js';
import type { ParamKind } from '../runtime/op/spec.js';
import { empty, zeros } from '../runtime/tensor/create.js';
import { Layout, product } from '../runtime/tensor/layout.js';
import { scalar } from '../runtime/tensor/scalar.js';
import { Tensor } from '../runtime/tensor/tensor.js';
import { parseScalar, parseTensor, ROUNDED_INT64_MAX, stridesOf } from './sketch.js';

/** Makes the tensor for a text. `place` tells apart arguments that must not share memory. */
export type TensorSource = (text: string, place: number) => Tensor;

const MOST_ELEMENTS_KEPT = 4096;
const PLACES_PER_PARAM = 1 << 12;

function makeTensor(text: string, create: typeof empty): Tensor {
  const { dtype, shape, format, layout } = parseTensor(text);
  if (!layout) return create(shape, { dtype, format });
  const stored = layout === 'expanded' ? 1 : product(shape) * (layout === 'strided' ? 2 : 1);
  const base = create([stored], { dtype });
  const view = new Tensor(new Layout(shape, stridesOf(shape, layout), 0, dtype, format, [stored]), base.block as Block);
  base.dispose();
  return view;
}

export const zeroed: TensorSource = (text) => makeTensor(text, zeros);

/** Tensors for calls that never run. Small ones are made once; the caller's scope releases the rest. */
export class TensorPool {
  readonly #byPlace = new Map<number, Map<string, Tensor>>();

  readonly source: TensorSource = (text, place) => {
    const kept = this.#byPlace.get(place) ?? new Map<string, Tensor>();
    const known = kept.get(text);
    if (known) return known;
    const made = makeTensor(text, empty);
    if (product(made.layout.storage) <= MOST_ELEMENTS_KEPT) this.#byPlace.set(place, kept.set(text, made.keep()));
    return made;
  };

  dispose(): void {
    for (const kept of this.#byPlace.values()) for (const tensor of kept.values()) tensor.dispose();
    this.#byPlace.clear();
  }
}

function scalarFrom(written: unknown): unknown {
  if (typeof written !== 'string') return written;
  const { value, dtype } = parseScalar(written);
  return scalar(value, dtype);
}

export function argumentFrom(kind: ParamKind, written: unknown, index: number, tensors: TensorSource): unknown {
  if (written === null || written === undefined) return written;
  const place = index * PLACES_PER_PARAM;
  switch (kind) {
    case 'tensor':
      return tensors(written as string, place);
    case 'tensors':
      return (written as string[]).map((text, member) => tensors(text, place + member));
    case 'scalar':
      return scalarFrom(written);
    case 'scalars':
      return (written as unknown[]).map(scalarFrom);
    case 'int64':
      return written === ROUNDED_INT64_MAX ? BigInt(ROUNDED_INT64_MAX) - 1n : written;
    default:
      return written;
  }
}
