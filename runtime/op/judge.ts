// Runs an op's rules on one call. The wrappers and `explain` both come here.
import { RuleFailure, show } from '../rules/failure.js';
import { outputFormat, unstatedFormat, type ResolvedOp, type ResolvedParam } from './facts.js';
import type { Checks, InferredTensor, Refusal, RuleValue, TensorInfo } from './spec.js';

const NULL_POINTER = 161001;
const INVALID = 161002;

/** `null` is an optional output that the call does not produce; `undefined` was given or cannot be inferred. */
export type InferredOutput = InferredTensor | readonly InferredTensor[] | null | undefined;

export interface Verdict {
  readonly refusal?: Refusal;
  /** By argument position. */
  readonly outputs: InferredOutput[];
}

function invalid(param: ResolvedParam, message: string): Refusal {
  return { status: INVALID, param: param.name, message };
}

function failureText(thrown: unknown): string {
  if (thrown instanceof RuleFailure) return thrown.message;
  throw thrown;
}

function findNull(op: ResolvedOp, args: readonly RuleValue[]): Refusal | undefined {
  const param = op.params.find(
    ({ optional, direction }, index) =>
      !optional && (args[index] === null || (args[index] === undefined && direction !== 'out')),
  );
  return (
    param && { status: param.nullStatus ?? NULL_POINTER, param: param.name, message: `${param.name} must not be null` }
  );
}

export function describeRanks(ranks: readonly number[]): string {
  const isRun = ranks.length > 2 && ranks.every((rank, index) => rank === ranks[0] + index);
  return isRun ? `${ranks[0]} to ${ranks.at(-1)}` : ranks.join(' or ');
}

/** What is wrong with one tensor, scalar or dtype, as the rest of a sentence that starts with its name. */
function faultOf(op: ResolvedOp, param: ResolvedParam, value: Partial<TensorInfo>): string | undefined {
  const { allowedDtypes, ranks, formats } = param;
  if (value.dtype && allowedDtypes?.includes(value.dtype) === false) {
    const supported = allowedDtypes.join(', ') || 'none';
    return `is ${value.dtype}, which ${op.context.product} does not support (supported: ${supported})`;
  }
  if (value.shape && ranks?.includes(value.shape.length) === false) {
    return `has ${value.shape.length} axes, shape ${show(value.shape)} (allowed: ${describeRanks(ranks)})`;
  }
  if (value.format && formats?.includes(value.format) === false) {
    return `has format ${value.format} (allowed: ${formats.join(', ')})`;
  }
  return undefined;
}

function checkFacts(op: ResolvedOp, param: ResolvedParam, value: RuleValue): Refusal | undefined {
  if (value === null || value === undefined || !(param.allowedDtypes ?? param.ranks ?? param.formats)) return undefined;
  const members = Array.isArray(value) ? value : [param.kind === 'dtype' ? { dtype: value } : value];
  for (const [index, member] of (members as Partial<TensorInfo>[]).entries()) {
    const fault = faultOf(op, param, member);
    if (fault) return invalid(param, `${param.name}${Array.isArray(value) ? `[${index}]` : ''} ${fault}`);
  }
  return undefined;
}

function runChecks(op: ResolvedOp, checks: Checks | undefined, args: RuleValue[]): Refusal | true | undefined {
  let outcome: string | true | undefined;
  try {
    outcome = checks?.apply(op.context, args as never[]);
  } catch (thrown) {
    outcome = failureText(thrown);
  }
  if (typeof outcome !== 'string') return outcome;
  const [status, param] = op.spec.blame?.[op.context.at] ?? [INVALID];
  return { status, param, message: outcome, check: op.context.at };
}

/** Infers one output from the inputs, or says why they give none. */
export function inferOutput(op: ResolvedOp, param: ResolvedParam, args: readonly RuleValue[]): InferredOutput | string {
  try {
    const inferred = param.infer?.apply(op.context, args as never[]);
    const tensors = (Array.isArray(inferred) ? inferred : inferred ? [inferred] : []) as InferredTensor[];
    const impossible = tensors.find(({ shape }) => !shape.every((size) => Number.isSafeInteger(size) && size >= 0));
    return impossible ? `these inputs would give ${param.name} the shape ${show(impossible.shape)}` : inferred;
  } catch (thrown) {
    return failureText(thrown);
  }
}

function asRuleValue(op: ResolvedOp, param: ResolvedParam, output: InferredOutput, args: RuleValue[]): RuleValue {
  if (!output) return output;
  const modelAt = op.params.findIndex(({ kind, direction }) => kind === 'tensor' && direction !== 'out');
  const model = (args[modelAt] ?? undefined) as TensorInfo | undefined;
  const complete = (tensor: InferredTensor): TensorInfo => ({
    shape: tensor.shape,
    dtype: tensor.dtype,
    format: outputFormat(param, tensor, model) ?? unstatedFormat(param, tensor.shape.length),
  });
  return 'shape' in output ? complete(output) : output.map(complete);
}

function checkCall(op: ResolvedOp, args: RuleValue[]): Refusal | undefined {
  let outcome = runChecks(op, op.spec.checkFirst, args);
  // Inputs come first: an inferred output only repeats their fault.
  for (const wantOutputs of [false, true]) {
    for (let index = 0; index < args.length && !outcome; index++) {
      const param = op.params[index];
      if ((param.direction === 'out') === wantOutputs) outcome = checkFacts(op, param, args[index]);
    }
  }
  outcome ??= runChecks(op, op.spec.check, args);
  return outcome === true ? undefined : outcome;
}

/** Judges a call, and infers each output that is `undefined`. Whether the product has the op is `op.supported`. */
export function judge(op: ResolvedOp, given: readonly RuleValue[]): Verdict {
  const outputs: InferredOutput[] = op.params.map(() => undefined);
  const missing = findNull(op, given);
  if (missing) return { refusal: missing, outputs };

  const args = op.params.map((_, index) => given[index]);
  let uninferable: Refusal | undefined;
  for (const [index, param] of op.params.entries()) {
    if (param.direction !== 'out' || args[index] !== undefined) continue;
    const output = inferOutput(op, param, args);
    if (typeof output === 'string') {
      uninferable ??= invalid(param, output);
    } else {
      outputs[index] = output ?? (param.optional ? null : undefined);
      args[index] = asRuleValue(op, param, outputs[index], args);
    }
  }
  // A rule's own message says more than a failed inference.
  const refusal = checkCall(op, args) ?? uninferable;
  return refusal ? { refusal, outputs } : { outputs };
}
