// The benchmark's library, reached without node-cann: from C++, and through koffi.
import { fileURLToPath } from 'node:url';
import koffi from 'koffi';

export type Loop = (count: number) => void;

const load = (path: string): ReturnType<typeof koffi.load> => koffi.load(fileURLToPath(new URL(path, import.meta.url)));
const library = load('cann/lib64/libacl_rt.so');
const baseline = load('baseline.so');

function check(status: number): void {
  if (status !== 0) throw new Error(`a baseline's call failed with ${status}`);
}

function cppLoop(name: string): Loop {
  const loop = baseline.func(name, 'int', ['int']);
  return (count) => check(loop(count));
}

export const cpp = {
  lerp: cppLoop('lerpLoop'),
  roll: cppLoop('rollLoop'),
  attention: cppLoop('attentionLoop'),
  repeat: cppLoop('repeatLoop'),
};
export const launches: () => number = library.func('uint64_t benchLaunches()');
export const aclrtMemcpy: (
  to: ArrayBufferView,
  room: number,
  from: ArrayBufferView,
  count: number,
  kind: number,
) => number = library.func('int aclrtMemcpy(void*, size_t, const void*, size_t, int)');

// Pointers go as plain numbers, to memory that is filled once. That is koffi's quickest way.
const P = 'uintptr_t';
const setContext = library.func('aclrtSetCurrentContext', 'int', [P]);
const createTensor = library.func('aclCreateTensor', P, [P, 'uint64', 'int', P, 'int64', 'int', P, 'uint64', P]);
const createInts = library.func('aclCreateIntArray', P, [P, 'uint64']);
const destroyTensor = library.func('aclDestroyTensor', 'int', [P]);
const destroyInts = library.func('aclDestroyIntArray', 'int', [P]);
const [[prepareLerp, launchLerp], [prepareRoll, launchRoll]] = ['aclnnLerp', 'aclnnRoll'].map((symbol) => [
  library.func(`${symbol}GetWorkspaceSize`, 'int', [P, P, P, P, P, P]),
  library.func(symbol, 'int', [P, 'uint64', P, P]),
]);

const [FLOAT, ND] = [0, 2];
const words = new BigInt64Array(new ArrayBuffer(1024));
words.set([4n, 2n, 2n, 1n, 8n, 1n, 0n]);
const halves = new Uint32Array(words.buffer);
const [SIZE, EXECUTOR] = [7, 8];
const [dims, strides, storage, shifts, axes, size, executor, data] = [0, 2, 4, 5, 6, SIZE, EXECUTOR, 9].map(
  (word) => Number(koffi.address(words)) + 8 * word,
);
const read = (word: number): number => halves[2 * word] + halves[2 * word + 1] * 2 ** 32;
const describe = (): number => createTensor(dims, 2, FLOAT, strides, 0, ND, storage, 1, data);

export const ffi: Record<'lerp' | 'roll', Loop> = {
  lerp(count) {
    for (let index = 0; index < count; index++) {
      check(setContext(0));
      const self = describe();
      const end = describe();
      const weight = describe();
      const out = describe();
      check(prepareLerp(self, end, weight, out, size, executor));
      check(launchLerp(0, read(SIZE), read(EXECUTOR), 0));
      destroyTensor(self);
      destroyTensor(end);
      destroyTensor(weight);
      destroyTensor(out);
    }
  },
  roll(count) {
    for (let index = 0; index < count; index++) {
      check(setContext(0));
      const x = describe();
      const shiftArray = createInts(shifts, 1);
      const axisArray = createInts(axes, 1);
      const out = describe();
      check(prepareRoll(x, shiftArray, axisArray, out, size, executor));
      check(launchRoll(0, read(SIZE), read(EXECUTOR), 0));
      destroyTensor(x);
      destroyInts(shiftArray);
      destroyInts(axisArray);
      destroyTensor(out);
    }
  },
};
