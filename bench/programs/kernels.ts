// Prints the milliseconds of some of the simulator's kernels. kernels.py does the same work in PyTorch.
import { ops, synchronize, type Tensor } from 'node-cann';
import { seededWeights } from '../../examples/models/weights.js';
import { interleave } from '../timing.js';

const random = seededWeights(1);
const [a, b] = [random([1024, 1024], 1), random([1024, 1024], 1)];
const [image, filters] = [random([8, 32, 32, 32], 1), random([32, 32, 3, 3], 1)];
const square = random([512, 512], 1);
const [start, end, weight, out] = Array.from({ length: 4 }, () => random([4096, 4096], 1));
const sliding = {
  stride: [1, 1],
  padding: [1, 1],
  dilation: [1, 1],
  outputPadding: [0, 0],
  transposed: false,
  groups: 1,
};

const kernels: Record<string, () => Tensor> = {
  'add, 16 million': () => ops.add(start, end, 1, { out }),
  'lerp, 16 million': () => ops.lerp(start, end, weight, { out }),
  'roll, 16 million': () => ops.roll(start, [1], [0]),
  'add, 1024 × 1024': () => ops.add(a, b),
  'exp, 1024 × 1024': () => ops.exp(a),
  'softmax, 1024 × 1024': () => ops.softmax(a, 1),
  'sum of rows, 1024 × 1024': () => ops.reduceSum(a, [1], false, 'float32'),
  'matmul, 512 × 512': () => ops.matmul(square, square),
  'convolution, 8 × 32 × 32 × 32 by 3 × 3': () => ops.convolution({ input: image, weight: filters, ...sliding }),
};

function run(kernel: () => Tensor): Promise<void> {
  const result = kernel();
  if (result !== out) result.dispose();
  return synchronize();
}

const runs = Object.entries(kernels).map(([name, kernel]) => [name, () => run(kernel)]);
console.log(JSON.stringify(await interleave(Object.fromEntries(runs), 9, 2)));
