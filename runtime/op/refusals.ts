// The errors of a call that the rules or the library refuse.
import { CannError } from '../errors.js';
import { NOT_SIMULATED } from '../statuses.js';
import type { ResolvedOp } from './facts.js';
import { unavailable } from './link.js';
import type { Refusal } from './spec.js';

/** Where the library has refused too, its status and text stand. */
export function refused(symbol: string, { message, status, param }: Refusal, failure?: CannError): CannError {
  return new CannError(message, { op: symbol, status: failure?.status ?? status, param, detail: failure?.detail });
}

export function unsupported({ symbol, context, products = [] }: ResolvedOp): CannError {
  return unavailable(symbol, `${context.product} does not have this op (it runs on: ${products.join(', ') || 'none'})`);
}

/** The clearest error for a call that has failed on its way to the library, or in it. */
export function explained(thrown: unknown, facts: ResolvedOp, askRules: () => Refusal | undefined): unknown {
  if (!(thrown instanceof CannError)) return thrown;
  const { symbol } = facts;
  const { status, detail, op, code } = thrown;
  const isPhase1 = op === `${symbol}GetWorkspaceSize`;
  if (!isPhase1 && (code !== 'ERR_OP_UNAVAILABLE' || op !== symbol)) return thrown;
  if (!facts.supported) return unsupported(facts);
  const refusal = askRules();
  if (refusal) return refused(symbol, refusal, status === NOT_SIMULATED ? undefined : thrown);
  if (!isPhase1) return thrown;
  const fields = { op: symbol, status, detail };
  if (status !== NOT_SIMULATED) return new CannError(`the library refused the call with ${code}`, fields);
  return new CannError('the simulator does not compute this call', { ...fields, code: 'ERR_OP_UNAVAILABLE' });
}
