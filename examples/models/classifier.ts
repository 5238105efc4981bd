import { ops, scope } from 'node-cann';
import type { Floats, Weights } from './weights.js';

interface Layer {
  weight: Floats;
  bias: Floats;
}

export interface Classifier {
  convolutions: Layer[];
  head: Layer;
}

/** Two convolutions and a linear layer, from RGB images to ten classes. */
export function createClassifier(weights: Weights): Classifier {
  const layer = (shape: number[], scale: number): Layer => ({
    weight: weights(shape, scale),
    bias: weights(shape.slice(0, 1), 0.1),
  });
  return { convolutions: [layer([8, 3, 3, 3], 0.4), layer([16, 8, 3, 3], 0.4)], head: layer([10, 64], 0.2) };
}

function convolveAndPool(input: Floats, { weight, bias }: Layer): Floats {
  const features = ops.convolution({
    input,
    weight,
    bias,
    stride: [1, 1],
    padding: [1, 1],
    dilation: [1, 1],
    transposed: false,
    outputPadding: [0, 0],
    groups: 1,
  });
  return ops.maxPool({ self: ops.inplaceRelu(features), kernelShape: [2, 2], strides: [2, 2] });
}

/** The probability of each class, for images of shape [batch, 3, height, width]. */
export function classify({ convolutions, head }: Classifier, images: Floats): Floats {
  return scope(() => {
    const maps = convolutions.reduce(convolveAndPool, images);
    const features = ops.adaptiveAvgPool2d(maps, [2, 2]).reshape([-1, 64]);
    return ops.softmax(ops.addmm(head.bias, features, head.weight.permute([1, 0])), -1);
  });
}
