// The elements of a view, as runs of neighbours in its storage.

/** A tensor's elements within its block. `Layout` fits. */
export interface View {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  readonly extent: number;
  /** The number of elements in the storage. */
  readonly storageSize: number;
  /** It has every element of the storage. */
  readonly isWhole: boolean;
}

/** Sorted, and apart from each other. */
export type Runs = readonly (readonly [start: number, end: number])[];

const MOST_RUNS = 2 ** 14;

/** From the view's first element to its last. */
export function hullOf({ offset, extent, storageSize, isWhole }: View): Runs {
  return isWhole ? [[0, storageSize]] : extent > 0 ? [[offset, offset + extent]] : [];
}

/** `undefined` where they are too many. */
export function runsOf(view: View): Runs | undefined {
  if (view.isWhole || view.extent === 0) return hullOf(view);
  const axes = view.shape
    .map((size, axis) => ({ size, stride: view.strides[axis] }))
    .filter(({ size, stride }) => size > 1 && stride > 0)
    .sort((a, b) => a.stride - b.stride);
  let length = 1;
  while (axes[0]?.stride === length) length *= (axes.shift() as { size: number }).size;
  if (axes.reduce((count, { size }) => count * size, 1) > MOST_RUNS) return undefined;
  let starts = [view.offset];
  for (const { size, stride } of axes) {
    const inner = starts;
    starts = Array.from({ length: size }, (_, step) => inner.map((start) => start + step * stride)).flat();
  }
  return union(starts.map((start) => [start, start + length]));
}

export function union(...parts: Runs[]): Runs {
  const joined: [number, number][] = [];
  for (const [start, end] of parts.flat().sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

function intersection(a: Runs, b: Runs): Runs {
  const common: [number, number][] = [];
  for (let left = 0, right = 0; left < a.length && right < b.length;) {
    const [start, end] = [Math.max(a[left][0], b[right][0]), Math.min(a[left][1], b[right][1])];
    if (start < end) common.push([start, end]);
    if (a[left][1] < b[right][1]) left++;
    else right++;
  }
  return common;
}

export function overlap(a: Runs, b: Runs): boolean {
  return intersection(a, b).length > 0;
}

export function without(runs: Runs, removed: Runs): Runs {
  const gaps = [[0, 0], ...removed].map(([, end], index) => [end, removed[index]?.[0] ?? Infinity] as const);
  return intersection(runs, gaps);
}
