import { tensor, type Tensor } from 'node-cann';

export type Floats = Tensor<'float32'>;

/** Makes a tensor whose values are spread evenly within `scale` of `offset`. */
export type Weights = (shape: number[], scale: number, offset?: number) => Floats;

/** Stands in for a checkpoint: a seed always gives the same tensors, in the same order. */
export function seededWeights(seed: number): Weights {
  let state = seed;
  return (shape, scale, offset = 0) => {
    const length = shape.reduce((product, size) => product * size, 1);
    const values = Float32Array.from({ length }, () => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return offset + (state / 2 ** 31 - 1) * scale;
    });
    return tensor(values, { shape });
  };
}
