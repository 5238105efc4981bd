// What generated code tells the runtime about a single op.
import type { OpSpec } from '../op/spec.js';
import type { AttrType } from './attributes.js';

export interface AttrSpec {
  readonly type: AttrType;
  readonly required?: boolean;
  /** CANN takes this dtype as the integer of its code. */
  readonly asInt?: boolean;
}

/** `params` has the inputs, the attributes that rules can read, and the outputs. */
export interface SingleOpSpec extends OpSpec {
  readonly simulated?: boolean;
  readonly attrs: Readonly<Record<string, AttrSpec>>;
}
