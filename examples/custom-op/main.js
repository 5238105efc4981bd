// A custom op between two built-in ones, on one stream, with nothing copied in between.
import { memoryStats, ops, scope, Stream, tensor } from 'node-cann';
import { snakeCustom } from './generated/index.js';

const stream = new Stream();
await scope(async () => {
  const x = tensor([
    [0, 1],
    [2, 3],
  ]);
  const halved = ops.muls(x, 0.5, { stream });
  const activated = snakeCustom(halved.permute([1, 0]), 2, { stream });
  const negated = ops.neg(activated, { stream });
  console.log(Array.from(await negated.data(), (value) => value.toFixed(4)).join(' '));
});
stream.dispose();
console.log(`live tensors: ${memoryStats().liveTensors}`);
