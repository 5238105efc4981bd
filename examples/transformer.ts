// A small transformer decoder continues a prompt, a token at a time.
import { memoryStats, scope } from 'node-cann';
import { createDecoder, generate } from './models/transformer.js';
import { seededWeights } from './models/weights.js';

await scope(async () => {
  const model = createDecoder(seededWeights(3));
  const before = memoryStats().allocatedBytes;

  const tokens: number[] = [];
  for await (const token of generate(model, [1, 5, 9], 24)) tokens.push(token);

  console.log('tokens:', tokens.join(' '));
  console.log(`device memory in use: ${before} bytes before, ${memoryStats().allocatedBytes} after`);
});
