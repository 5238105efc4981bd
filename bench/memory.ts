// How much device memory the allocator holds, against the most that tensors use.
import type { MemoryUses } from './programs/memory.js';
import { ON_SIMULATOR, resultOf } from './project.js';
import type { Row } from './table.js';

const MIB = 2 ** 20;

export function measureMemory(): Row[] {
  const uses = resultOf<MemoryUses>('memory', ON_SIMULATOR);
  const patterns = [
    ['varying', 'lengths that vary', 'varyingHeldVsUsed'],
    ['growing', 'caches that grow', 'growingHeldVsUsed'],
    ['disposed', 'a stream for each request, disposed', 'streamsHeldVsUsed'],
    ['dropped', 'a stream for each request, dropped', 'streamsHeldVsUsed'],
  ] as const;
  const ratios = patterns.flatMap(([pattern, name, key]) =>
    uses[pattern].map(({ bytes, held, used }): Row => {
      const baseline = ['most in use', used / MIB] as const;
      return { name: `held: ${name}, rows of ${bytes} B`, value: held / MIB, unit: 'MiB', baseline, key };
    }),
  );
  const counts = uses.small.map(({ bytes, mallocs }): Row => {
    return {
      name: `aclrtMalloc calls: 10,000 tensors of ${bytes} B`,
      value: mallocs,
      unit: '',
      key: 'smallTensorMallocs',
    };
  });
  return [...ratios, ...counts];
}
