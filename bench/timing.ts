// Contenders take turns, so that whatever else the machine is doing falls on all of them alike.

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function milliseconds(action: () => unknown): Promise<number> {
  const start = performance.now();
  const result = action();
  if (result instanceof Promise) await result;
  return performance.now() - start;
}

/** The median milliseconds of each contender, over `rounds` that follow `warmUp` untimed ones. */
export async function interleave<Name extends string>(
  contenders: Record<Name, () => unknown>,
  rounds: number,
  warmUp = 0,
): Promise<Record<Name, number>> {
  const timed = Object.entries<() => unknown>(contenders).map(([name, run]) => ({ name, run, times: [] as number[] }));
  for (let round = -warmUp; round < rounds; round++) {
    for (const { run, times } of timed) {
      const time = await milliseconds(run);
      if (round >= 0) times.push(time);
    }
  }
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}
