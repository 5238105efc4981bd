// Prints what the device is charged for each pattern of use, at several sizes. Runs on the simulator.
import { simulator } from 'node-cann/testing';
import {
  growingCaches,
  manyTensors,
  measure,
  streamPerRequest,
  varyingLengths,
  type MemoryUse,
} from './memory-patterns.js';

const ROW_BYTES = [64, 2 ** 10, 2 ** 12, 2 ** 16];
const SMALL_TENSOR_BYTES = [16, 2 ** 12, 2 ** 16];

const patterns = {
  varying: [ROW_BYTES, (bytes: number) => varyingLengths(bytes)],
  growing: [ROW_BYTES, (bytes: number) => growingCaches(bytes)],
  disposed: [ROW_BYTES, (bytes: number) => streamPerRequest(bytes, 'disposed')],
  dropped: [ROW_BYTES, (bytes: number) => streamPerRequest(bytes, 'dropped')],
  small: [SMALL_TENSOR_BYTES, (bytes: number) => manyTensors(bytes)],
} as const;

export type MemoryUses = Record<keyof typeof patterns, (MemoryUse & { readonly bytes: number })[]>;

// So much that a full device never forces the allocator's hand.
simulator.play({ memory: 2 ** 40 });
const uses: Record<string, MemoryUses['small']> = {};
for (const [name, [sizes, pattern]] of Object.entries(patterns)) {
  uses[name] = [];
  for (const bytes of sizes) uses[name].push({ bytes, ...(await measure(pattern(bytes))) });
}
console.log(JSON.stringify(uses));
