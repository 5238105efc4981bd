const SMALLEST_STEP = 512;
/** The device's huge page. */
const LARGEST_STEP = 2 ** 21;

/** Rounds a request up by at most an eighth, so that tensors of nearby sizes reuse each other's blocks. */
export function sizeClass(bytes: number): number {
  const step =
    bytes >= 8 * LARGEST_STEP ? LARGEST_STEP : Math.max(SMALLEST_STEP, (1 << (31 - Math.clz32(bytes | 1))) >> 3);
  return Math.max(1, Math.ceil(bytes / step)) * step;
}
