// Prints the milliseconds of large copies. Runs on the benchmark's library, whose copies are memcpy.
import { synchronize, tensor } from 'node-cann';
import { interleave } from '../timing.js';
import { aclrtMemcpy } from './baselines.js';

export interface CopyTimes {
  readonly mebibytes: number;
  readonly times: Record<keyof typeof contenders, number>;
}

const MEBIBYTES = 64;
const [TO_DEVICE, TO_HOST] = [1, 2];
const source = new Float32Array(MEBIBYTES * 2 ** 18).fill(1);
const deviceMemory = source.slice();
const stored = tensor(source);
const { length, byteLength } = source;

const contenders = {
  bareUpload: () => aclrtMemcpy(deviceMemory, byteLength, source, byteLength, TO_DEVICE),
  async upload(): Promise<void> {
    tensor(source).dispose();
    await synchronize();
  },
  // Into a new array, as a read gives.
  bareDownload: () => aclrtMemcpy(new Float32Array(length), byteLength, deviceMemory, byteLength, TO_HOST),
  dataSync: () => stored.dataSync(),
  data: () => stored.data(),
};

console.log(JSON.stringify({ mebibytes: MEBIBYTES, times: await interleave(contenders, 11, 2) } satisfies CopyTimes));
