// What a generated test says about one op. Users' generated tests are written in this form too.
import type { Format } from '../runtime/vocabulary/formats.js';
import type { Product } from '../runtime/vocabulary/products.js';

/** Arguments by name: tensors and scalars as text. An output that is `undefined` or absent is inferred. */
export type Arguments = Readonly<Record<string, unknown>>;

export interface ParamTests {
  /** The status for a null pointer, where it may not be one. */
  readonly null?: number;
  /** Space-separated products (or `all`) to space-separated dtypes. A product not named takes any dtype. */
  readonly dtypes?: Readonly<Record<string, string>>;
  readonly ranks?: readonly number[];
  readonly formats?: readonly Format[];
  /** A value to vary, where the valid call has none. */
  readonly sample?: unknown;
}

export interface RuleTest {
  /** The rule's number among the op's checks. */
  readonly rule: number;
  readonly status: number;
  readonly param?: string;
  readonly message: string;
  readonly product?: Product;
  readonly release?: string;
  /** What to change in the valid call. */
  readonly call: Arguments;
}

export interface OpTests {
  /** Where `valid` and the rules' calls are made, unless a rule says otherwise. */
  readonly product: Product;
  /** Absent for an op that belongs to no release. */
  readonly release?: string;
  readonly valid: Arguments;
  /** The outputs that are inferred for `valid`. */
  readonly outputs?: Arguments;
  /** The products that have the op, space-separated, to what they change in `valid`. */
  readonly products: Readonly<Record<string, Arguments>>;
  /** The products on which no valid call is known, so that theirs only has the right dtypes, ranks and formats. */
  readonly guessedOn?: readonly Product[];
  readonly params: Readonly<Record<string, ParamTests>>;
  readonly rules?: readonly RuleTest[];
  /** The ids of the rules for which no breaking call is known. */
  readonly untested?: readonly string[];
}
