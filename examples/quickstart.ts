import { info, ops, tensor } from 'node-cann';

using x = tensor([
  [1, 2],
  [3, 4],
  [5, 6],
  [7, 8],
]);
using rolled = ops.roll(x, [1], [0]);
console.log('roll:', JSON.stringify(await rolled.toArray()));

using start = tensor([1, 2, 3, 4]);
using end = tensor([10, 10, 10, 10]);
using weight = tensor(0.5);
using between = ops.lerp(start, end, weight);
console.log('lerp:', JSON.stringify(await between.toArray()));

const { backend, product, release } = info();
console.log(`ran on: ${backend} (${product}, CANN ${release})`);
