// Ways of using device memory that a caching allocator may serve badly. Each runs on the simulator, from an empty cache.
import { empty, emptyCache, memoryStats, scope, Stream, zeros, type Tensor } from 'node-cann';
import { simulator } from 'node-cann/testing';

export interface MemoryUse {
  /** The most that the device was charged, and the most that tensors held. */
  readonly held: number;
  readonly used: number;
  readonly mallocs: number;
}

type Allocate = (bytes: number, stream?: Stream) => Tensor;
type Pattern = (allocate: Allocate) => void | Promise<void>;

/** `empty` costs the simulator nothing at any size. `zeros` also queues work, which holds memory back. */
export async function measure(pattern: Pattern, make: typeof empty | typeof zeros = empty): Promise<MemoryUse> {
  emptyCache();
  simulator.resetCalls();
  let [held, used, reserved] = [0, 0, 0];
  await scope(async () => {
    await pattern((bytes, stream) => {
      const made = make([bytes], { dtype: 'uint8', stream });
      const { allocatedBytes, cachedBytes } = memoryStats();
      used = Math.max(used, allocatedBytes);
      if (allocatedBytes + cachedBytes !== reserved) held = Math.max(held, simulator.live().deviceBytes);
      reserved = allocatedBytes + cachedBytes;
      return made;
    });
  });
  return { held, used, mallocs: simulator.calls().aclrtMalloc };
}

/** The activations of a few layers of a transformer, each freed once it has been used. */
function request(allocate: Allocate, bytes: number, stream?: Stream): void {
  let state = allocate(bytes, stream);
  for (let layer = 0; layer < 3; layer++) {
    for (const widths of [
      [3, 1],
      [4, 4],
    ]) {
      const inner = widths.map((width) => allocate(width * bytes, stream));
      const next = allocate(bytes, stream);
      for (const used of [state, ...inner]) used.dispose();
      state = next;
    }
  }
  state.dispose();
}

/** From 1 to 2,048, the same for each seed. */
function lengths(count: number, seed: number): number[] {
  let state = seed;
  return Array.from({ length: count }, () => 1 + ((state = (state * 48_271) % (2 ** 31 - 1)) % 2048));
}

export function varyingLengths(rowBytes: number, requests = 500, seed = 1): Pattern {
  return (allocate) => lengths(requests, seed).forEach((length) => request(allocate, length * rowBytes));
}

export function growingCaches(rowBytes: number, count = 48, steps = 4096): Pattern {
  return (allocate) => {
    const caches: (Tensor | undefined)[] = [];
    for (let rows = 1; rows <= steps; rows++) {
      for (let index = 0; index < count; index++) {
        const longer = allocate(rows * rowBytes);
        caches[index]?.dispose();
        caches[index] = longer;
      }
    }
  };
}

export function streamPerRequest(rowBytes: number, end: 'disposed' | 'dropped', requests = 100): Pattern {
  return async (allocate) => {
    for (const length of lengths(requests, 2)) {
      const stream = new Stream();
      request(allocate, length * rowBytes, stream);
      await stream.synchronize();
      if (end === 'disposed') stream.dispose();
    }
  };
}

export function manyTensors(bytes: number, count = 10_000): Pattern {
  return (allocate) => {
    for (let index = 0; index < count; index++) allocate(bytes);
  };
}
