// Judges one recorded call with the rules that the wrappers run.
import { resolveOp, type ResolvedOp } from '../../runtime/op/facts.js';
import { asSent, inferOutput, judge } from '../../runtime/op/judge.js';
import type { InferredTensor, RuleValue } from '../../runtime/op/spec.js';
import { INVALID_PARAM, NULL_POINTER } from '../../runtime/statuses.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { compileSpec } from '../source/spec-source.js';
import type { Helper } from '../model/helper.js';
import { reportedStatus } from '../model/op-facts.js';
import type { Definition, Op } from '../model/op.js';
import { factsInRelease } from '../model/release-facts.js';
import { UserError } from '../support/failure.js';
import { isLeftOut, ruleValueOf, type RecordedCall } from './recorded-call.js';

/** The release whose facts a definition states first. */
const DEFAULT_RELEASE = '9.1.0';
const LIKELIEST_PRODUCT = 'atlas-a2';

type ExplainedOutput = { index: number } & (InferredTensor | { tensors: readonly InferredTensor[] });

export interface Explanation {
  readonly status: number;
  readonly param?: string;
  readonly message?: string;
  readonly outputs?: readonly ExplainedOutput[];
}

function inferredOutputs(op: ResolvedOp, args: readonly RuleValue[], positions: readonly number[]): ExplainedOutput[] {
  const bare = ({ shape, dtype }: InferredTensor): InferredTensor => ({ shape, dtype });
  return op.params.flatMap((param, at): ExplainedOutput[] => {
    const value =
      param.direction === 'inout'
        ? (args[at] as InferredTensor | InferredTensor[] | null)
        : inferOutput(op, param, args);
    if (!value || typeof value === 'string' || positions[at] < 0) return [];
    return [{ index: positions[at], ...('shape' in value ? bare(value) : { tensors: value.map(bare) }) }];
  });
}

function explainOn(product: Product, op: Op, call: RecordedCall, positions: readonly number[]): Explanation {
  const resolved = resolveOp(op.symbol, compileSpec(op), product, call.release ?? DEFAULT_RELEASE, true);
  // The single-op API passes every tensor that states no format as ND.
  const unstated = op.kind === 'aclop' ? ({ passAs: 'ND' } as const) : undefined;
  const recorded = resolved.params.map((param, at) =>
    ruleValueOf(unstated ? { ...param, ...unstated } : param, call.args[positions[at]] ?? {}),
  );
  // Only a wrapper's caller can leave an input out.
  const leftOut = resolved.replaced.filter((at) => isLeftOut(call.args[positions[at]] ?? {}));
  const args = asSent(resolved, recorded, leftOut);
  const { refusal } = judge(resolved, args);
  if (refusal)
    return {
      status: reportedStatus(op, refusal.status),
      param: refusal.param,
      message: `${op.symbol}: ${refusal.message}`,
    };
  if (resolved.supported) return { status: 0, outputs: inferredOutputs(resolved, args, positions) };
  const message = `${op.symbol}: ${product} does not have this op (it runs on: ${resolved.products?.join(', ') || 'none'})`;
  return { status: reportedStatus(op, INVALID_PARAM), message };
}

function checkCount(symbol: string, names: readonly string[], { args }: RecordedCall): void {
  if (args.length === names.length) return;
  throw new UserError(`${symbol} takes ${names.length} arguments (${names.join(', ')}), not ${args.length}`);
}

/** A helper has no rules, so all that its wrapper refuses is a missing input. */
function explainHelper({ symbol, params }: Helper, call: RecordedCall): Explanation {
  checkCount(
    symbol,
    params.map(({ name }) => name),
    call,
  );
  const missing = params.find(({ direction, optional }, at) => direction === 'in' && !optional && call.args[at].null);
  if (!missing) return { status: 0, outputs: [] };
  return { status: NULL_POINTER, param: missing.name, message: `${symbol}: ${missing.name} must not be null` };
}

export function explainCall(op: Definition, call: RecordedCall): Explanation {
  if (op.kind === 'helper') return explainHelper(op, call);
  if (op.kind === 'function') throw new UserError(`${op.symbol} is for node-cann itself to call, and has no rules`);
  const { params, products = PRODUCTS } = factsInRelease(op, call.release ?? DEFAULT_RELEASE);
  const names = params.map(({ name }) => name);
  checkCount(op.symbol, names, call);
  const positions = op.params.map(({ name }) => names.indexOf(name));
  if (call.product) return explainOn(call.product, op, call, positions);
  const candidates = products.toSorted((a, b) => Number(b === LIKELIEST_PRODUCT) - Number(a === LIKELIEST_PRODUCT));
  const verdicts = candidates.map((product) => explainOn(product, op, call, positions));
  return (
    verdicts.find(({ status }) => status === 0) ?? verdicts[0] ?? explainOn(LIKELIEST_PRODUCT, op, call, positions)
  );
}
