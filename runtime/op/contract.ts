// Generated code outlives the node-cann that wrote it, so it states what it expects before it binds anything.
import { CannError } from '../errors.js';
import * as rules from '../rules/index.js';
import { upgrade, type OpSpec as FirstOpSpec } from './contract-1.js';
import type { OpSpec } from './spec.js';

/**
 * Rises with any change to what generated code passes to `node-cann/bindings` or `node-cann/validation`. Every earlier
 * version stays supported.
 */
export const CONTRACT = 2;

/** What a module of `generated/specs` exports: given the rule functions, the op's facts and rules. */
export interface SpecModule extends Pick<OpSpec, 'repeat'> {
  (functions: typeof rules): unknown;
}

/** Loads an op's module, or under the first contract gives its spec. */
export type SpecSource = () => SpecModule | FirstOpSpec;

// A bundled namespace is made of getters, and the plain properties of a copy are quicker to call.
const FUNCTIONS = { ...rules };

export function loadSpec(source: SpecSource): OpSpec {
  const loaded = source();
  return typeof loaded === 'function' ? { ...(loaded(FUNCTIONS) as OpSpec), repeat: loaded.repeat } : upgrade(loaded);
}

/**
 * @param module The URL of the generated module.
 * @param functions The members of `rules` that it calls, since a new one does not raise the version.
 */
export function requireContract(module: string, contract: number, functions: readonly string[] = []): void {
  const missing = functions.filter((name) => !(name in rules));
  if (contract <= CONTRACT && missing.length === 0) return;
  const reason =
    contract <= CONTRACT
      ? `it calls ${missing.join(', ')}, which this node-cann lacks`
      : `it is written for version ${contract} of the bindings' contract, and this node-cann has version ${CONTRACT}`;
  throw new CannError(`cannot use ${module}: ${reason}. Generate and build it with this node-cann.`, {
    code: 'ERR_BINDINGS_MISMATCH',
  });
}
