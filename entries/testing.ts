export { simulator } from '../runtime/testing/simulator.js';
export type { LiveObjects, PlayOptions, Simulator } from '../runtime/testing/simulator.js';
export type { FailureOptions, Injection, InjectionOptions } from '../runtime/testing/injection.js';
