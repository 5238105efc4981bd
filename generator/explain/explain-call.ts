// Judges one recorded call with the rules that the wrappers run.
import { resolveOp, type ResolvedOp } from '../../runtime/op/facts.js';
import { inferOutput, judge } from '../../runtime/op/judge.js';
import type { InferredTensor, RuleValue } from '../../runtime/op/spec.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { compileSpec } from '../source/spec-source.js';
import type { Op } from '../model/op.js';
import { factsInRelease } from '../model/release-facts.js';
import { UserError } from '../support/failure.js';
import { ruleValueOf, type RecordedCall } from './recorded-call.js';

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
  const resolved = resolveOp(op.symbol, compileSpec(op), product, call.release ?? DEFAULT_RELEASE);
  const args = resolved.params.map((param, at) => ruleValueOf(param, call.args[positions[at]] ?? {}));
  const { refusal } = judge(resolved, args);
  if (refusal) return { status: refusal.status, param: refusal.param, message: `${op.symbol}: ${refusal.message}` };
  if (resolved.supported) return { status: 0, outputs: inferredOutputs(resolved, args, positions) };
  const message = `${op.symbol}: ${product} does not have this op (it runs on: ${resolved.products?.join(', ') || 'none'})`;
  return { status: 161002, message };
}

export function explainCall(op: Op, call: RecordedCall): Explanation {
  const { params, products = PRODUCTS } = factsInRelease(op, call.release ?? DEFAULT_RELEASE);
  const names = params.map(({ name }) => name);
  if (call.args.length !== names.length) {
    throw new UserError(`${op.symbol} takes ${names.length} arguments (${names.join(', ')}), not ${call.args.length}`);
  }
  const positions = op.params.map(({ name }) => names.indexOf(name));
  if (call.product) return explainOn(call.product, op, call, positions);
  const candidates = products.toSorted((a, b) => Number(b === LIKELIEST_PRODUCT) - Number(a === LIKELIEST_PRODUCT));
  const verdicts = candidates.map((product) => explainOn(product, op, call, positions));
  return (
    verdicts.find(({ status }) => status === 0) ?? verdicts[0] ?? explainOn(LIKELIEST_PRODUCT, op, call, positions)
  );
}
