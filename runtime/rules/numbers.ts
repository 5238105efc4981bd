export const { abs, ceil, floor, fround, log2, max, min, round, sqrt, trunc } = Math;
export const { isFinite, isInteger: isWhole, isNaN } = Number;

export function ceilDiv(dividend: number, divisor: number): number {
  // Adding 0 turns -0 into 0.
  return Math.ceil(dividend / divisor) + 0;
}

export function floorDiv(dividend: number, divisor: number): number {
  return Math.floor(dividend / divisor) + 0;
}

export function alignUp(value: number, multiple: number): number {
  return ceilDiv(value, multiple) * multiple;
}

interface Bound {
  readonly value: number;
  /** The value, where a double loses digits of it. */
  readonly exact?: bigint;
}

/** How many values lie from `start` to `end`, `step` apart. Whole numbers are counted with all their digits. */
export function rangeLength(start: Bound, end: Bound, step: Bound, includesEnd: boolean): number {
  const bounds = [start, end, step];
  if (step.value === 0) return Number(includesEnd);
  if (!bounds.every(({ value }) => isWhole(value))) {
    const steps = max(0, (end.value - start.value) / step.value);
    return includesEnd ? floor(steps) + 1 : ceil(steps);
  }
  const direction = step.value > 0 ? 1n : -1n;
  const [first, last, stride] = bounds.map(({ value, exact }) => (exact ?? BigInt(value)) * direction);
  const span = last > first ? last - first : 0n;
  return Number(includesEnd ? span / stride + 1n : (span + stride - 1n) / stride);
}
