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
