interface SinglePhase {
  readonly symbol: string;
  /** Absent where the libraries lack it. */
  find(): number | undefined;
}

/** @internal The wrappers of helpers, which stand among the ops and so reach the functions that take one. */
export const singlePhase = new WeakMap<object, SinglePhase>();
