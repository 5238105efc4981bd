import { checkOptions, quote } from '../errors.js';
import { checkDtype } from '../tensor/elements.js';
import { checkAxisCount, checkShape, showShape } from '../tensor/layout.js';
import type { Dtype } from '../vocabulary/dtypes.js';
import { FORMAT_NAMES, isFormat, type Format } from '../vocabulary/formats.js';

/** The least and the greatest size of an axis. A greatest of -1 is no limit, so `[1, -1]` is the full range. */
export type DimRange = readonly [least: number, greatest: number];

export interface TensorDescOptions<D extends Dtype = Dtype> {
  readonly dtype: D;
  /** -1 is a dynamic size. `null`, or CANN's `[-2]`, is an unknown rank. */
  readonly shape: readonly number[] | null;
  /** Default: `ND`. */
  readonly format?: Format;
  /** One for each axis. Left out or `null`, a dynamic axis has the full range. */
  readonly ranges?: readonly (DimRange | null)[];
}

export const DYNAMIC = -1;
export const UNKNOWN_RANK = -2;

function rangeOf(size: number, given: unknown, axis: number): DimRange {
  if (given === null || given === undefined) return size === DYNAMIC ? [1, DYNAMIC] : [size, size];
  const [least, greatest] = Array.isArray(given) && given.length === 2 ? (given as number[]) : [];
  const holds = (value: number): boolean => value >= least && (greatest === DYNAMIC || value <= greatest);
  if (!Number.isSafeInteger(least) || !Number.isSafeInteger(greatest) || least < 0 || !holds(least)) {
    throw new RangeError(
      `TensorDesc: ranges[${axis}] is ${quote(given)}, but must be [least, greatest], with -1 for no greatest`,
    );
  }
  if (size === DYNAMIC) return [least, greatest];
  if (holds(size)) return [size, size];
  throw new RangeError(`TensorDesc: shape[${axis}] is ${size}, which is outside ranges[${axis}], ${quote(given)}`);
}

/** A tensor's dtype, shape and format with no data. It is a plain value, and needs no release. */
export class TensorDesc<D extends Dtype = Dtype> {
  readonly dtype: D;
  /** -1 is a dynamic size; `null` is an unknown rank. */
  readonly shape: readonly number[] | null;
  readonly format: Format;
  /** One for each axis; `null` where the rank is unknown. */
  readonly ranges: readonly DimRange[] | null;

  constructor(options: TensorDescOptions<D>) {
    checkOptions('TensorDesc', options, ['dtype', 'shape', 'format', 'ranges']);
    const { dtype, shape, format = 'ND', ranges } = options;
    checkDtype('TensorDesc', dtype);
    if (!isFormat(format))
      throw new TypeError(`TensorDesc: ${quote(format)} is not a format (known: ${FORMAT_NAMES.join(', ')})`);
    this.dtype = dtype;
    this.format = format;
    if (shape === null || (Array.isArray(shape) && shape.length === 1 && shape[0] === UNKNOWN_RANK)) {
      if (ranges) throw new RangeError('TensorDesc: a tensor of unknown rank cannot have ranges');
      this.shape = this.ranges = null;
    } else {
      if (Array.isArray(shape)) checkAxisCount('TensorDesc', shape);
      checkShape(
        'TensorDesc',
        Array.isArray(shape) ? shape.map((size: unknown) => (size === DYNAMIC ? 1 : size)) : shape,
      );
      if (ranges !== undefined && (!Array.isArray(ranges) || ranges.length !== shape.length)) {
        throw new RangeError(
          `TensorDesc: ranges must have one item for each axis of ${showShape(shape)}, not ${quote(ranges)}`,
        );
      }
      this.shape = Object.freeze([...shape]);
      this.ranges = Object.freeze(shape.map((size, axis) => Object.freeze(rangeOf(size, ranges?.[axis], axis))));
    }
    Object.freeze(this);
  }

  /** The number of axes, or `null` where that is unknown. */
  get rank(): number | null {
    return this.shape && this.shape.length;
  }

  /** Whether the rank or any size is unknown. */
  get isDynamic(): boolean {
    return this.shape === null || this.shape.includes(DYNAMIC);
  }

  /** The sizes that an axis can have. */
  dimRange(index: number): DimRange {
    if (!this.ranges)
      throw new RangeError('dimRange: the rank is unknown, so the axes have no ranges; test `rank` first');
    if (Number.isInteger(index) && index >= 0 && index < this.ranges.length) return [...this.ranges[index]];
    throw new RangeError(`dimRange: index is ${quote(index)}, but the tensor has ${this.ranges.length} axes`);
  }
}
