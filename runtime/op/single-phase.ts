interface SinglePhase {
  readonly symbol: string;
  isSupported(): boolean;
}

/** @internal The wrappers of helpers and single ops, which reach the functions that take an op. */
export const singlePhase = new WeakMap<object, SinglePhase>();
