// Generated code outlives the node-cann that wrote it, so it states what it expects before it binds anything.
import { CannError } from '../errors.js';
import * as rules from '../rules/index.js';

/** Rises with any change to what generated code passes to `node-cann/bindings` or `node-cann/validation`. */
export const CONTRACT = 1;

/**
 * @param module The URL of the generated module.
 * @param functions The members of `rules` that it calls, since a new one does not raise the version.
 */
export function requireContract(module: string, contract: number, functions: readonly string[] = []): void {
  const missing = functions.filter((name) => !(name in rules));
  if (contract === CONTRACT && missing.length === 0) return;
  const reason =
    contract === CONTRACT
      ? `it calls ${missing.join(', ')}, which this node-cann lacks`
      : `it is written for version ${contract} of the bindings' contract, and this node-cann has version ${CONTRACT}`;
  throw new CannError(`cannot use ${module}: ${reason}. Generate and build it with this node-cann.`, {
    code: 'ERR_BINDINGS_MISMATCH',
  });
}
