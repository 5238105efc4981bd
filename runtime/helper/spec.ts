// What generated code tells the runtime about a single-phase helper.
import type { ParamKind } from '../op/spec.js';

/** An array in host memory, passed as a pointer to its first element. */
export type ArrayKind = 'float[]' | 'int8[]' | 'uint8[]' | 'int64[]' | 'uint64[]';

export interface HelperParamSpec {
  readonly name: string;
  readonly kind: ParamKind | ArrayKind;
  /** `in` where absent. An output is a pointer through which the helper writes. */
  readonly direction?: 'in' | 'out';
  /** Left out, it goes as a null pointer, or as the undefined format or dtype. */
  readonly optional?: boolean;
  /** The enum whose value an integer holds. Callers use its names. */
  readonly as?: 'format' | 'dtype';
  /** The parameter that holds an array's length. Callers never see it. */
  readonly length?: string;
  /** The parameter that holds the sizes whose product is an array's length. */
  readonly shape?: string;
  /** How to release an array that the library allocates. */
  readonly freeWith?: 'free' | 'delete[]';
}

export interface HelperSpec {
  /** In C order. */
  readonly params: readonly HelperParamSpec[];
  /** Where the function returns a value in place of a status. */
  readonly returns?: 'int32';
}
