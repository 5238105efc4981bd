// Runs an op's rules on one call. The wrappers and `explain` both come here.
import { RuleFailure, show } from '../rules/failure.js';
import { INVALID_PARAM } from '../statuses.js';
import { outputFormat, unstatedFormat } from './facts.js';
import type { Checklist, Limits, ResolvedOp, ResolvedParam, ResolvedRule } from './facts.js';
import { lookAt } from './named.js';
import type { InferredTensor, Named, ParamSpec, Refusal, RuleValue, TensorInfo } from './spec.js';

/** `null` is an optional output that the call does not produce; `undefined` was given or cannot be inferred. */
export type InferredOutput = InferredTensor | readonly InferredTensor[] | null | undefined;

export interface Verdict {
  readonly refusal?: Refusal;
  /** By argument position. */
  readonly outputs: readonly InferredOutput[];
}

/** `true` accepts the call at once. */
type Outcome = Refusal | true | undefined;

const NONE_INFERRED: readonly InferredOutput[] = [];

function failureText(thrown: unknown): string {
  if (thrown instanceof RuleFailure) return thrown.message;
  throw thrown;
}

function findNull({ required }: ResolvedOp, args: readonly RuleValue[]): Refusal | undefined {
  for (let position = 0; position < required.length; position++) {
    const { index, name, isOutput, status } = required[position];
    const value = args[index];
    if (value === null || (value === undefined && !isOutput)) {
      return { status, param: name, message: `${name} must not be null` };
    }
  }
  return undefined;
}

export function describeRanks(ranks: readonly number[]): string {
  const isRun = ranks.length > 2 && ranks.every((rank, index) => rank === ranks[0] + index);
  return isRun ? `${ranks[0]} to ${ranks.at(-1)}` : ranks.join(' or ');
}

/** Unlike `includes`, the engine inlines it. */
function lacks(names: readonly string[], name: string): boolean {
  for (let index = 0; index < names.length; index++) if (names[index] === name) return false;
  return true;
}

/** What is wrong with one tensor, scalar or dtype, as the rest of a sentence that starts with its name. */
function faultOf(op: ResolvedOp, { dtypes, ranks, formats }: Limits, value: Partial<TensorInfo>): string | undefined {
  if (dtypes && value.dtype && lacks(dtypes, value.dtype)) {
    return `is ${value.dtype}, which ${op.context.product} does not support (supported: ${dtypes.join(', ') || 'none'})`;
  }
  if (ranks && value.shape && !ranks.includes(value.shape.length)) {
    return `has ${value.shape.length} axes, shape ${show(value.shape)} (allowed: ${describeRanks(ranks)})`;
  }
  if (formats && value.format && lacks(formats, value.format)) {
    return `has format ${value.format} (allowed: ${formats.join(', ')})`;
  }
  return undefined;
}

function checkLimits(op: ResolvedOp, limits: Limits, value: RuleValue): Refusal | undefined {
  if (value === null || value === undefined) return undefined;
  const { name } = limits;
  if (!Array.isArray(value)) {
    const fault = faultOf(op, limits, (limits.isDtype ? { dtype: value } : value) as Partial<TensorInfo>);
    return fault === undefined ? undefined : { status: INVALID_PARAM, param: name, message: `${name} ${fault}` };
  }
  for (let member = 0; member < value.length; member++) {
    const fault = faultOf(op, limits, value[member] as TensorInfo);
    if (fault) return { status: INVALID_PARAM, param: name, message: `${name}[${member}] ${fault}` };
  }
  return undefined;
}

/** Gives the message of a rule that fails. */
function applyRule(rule: ResolvedRule, call: Named, item?: unknown, index?: number): string | true | undefined {
  if (rule.when !== undefined && !rule.when(call, item, index)) return undefined;
  if (rule.condition?.(call, item, index)) return rule.accepts || undefined;
  return rule.accepts ? undefined : (rule.message?.(call, item, index) ?? '');
}

function runRule(rule: ResolvedRule, call: Named, args: readonly RuleValue[]): string | true | undefined {
  const { needs, list } = rule;
  for (let position = 0; position < needs.length; position++) {
    const value = args[needs[position]];
    if (value === null || value === undefined) return undefined;
  }
  if (list === undefined) return applyRule(rule, call);
  const items = list(call);
  let outcome: string | true | undefined;
  for (let index = 0; index < items.length && outcome === undefined; index++) {
    outcome = applyRule(rule, call, items[index], index);
  }
  return outcome;
}

function runRules(rules: readonly ResolvedRule[], call: Named, args: readonly RuleValue[]): Outcome {
  for (let position = 0; position < rules.length; position++) {
    const rule = rules[position];
    let outcome: string | Outcome;
    try {
      outcome = rule.group ? rule.group(call) : runRule(rule, call, args);
    } catch (thrown) {
      outcome = failureText(thrown);
    }
    if (outcome === undefined) continue;
    if (typeof outcome !== 'string') return outcome;
    return { status: rule.status, param: rule.param, message: outcome, check: rule.number };
  }
  return undefined;
}

function runChecks(op: ResolvedOp, { early, limits, late }: Checklist, args: readonly RuleValue[]): Outcome {
  lookAt(args, op.context);
  let outcome = runRules(early, op.named, args);
  for (let position = 0; position < limits.length && outcome === undefined; position++) {
    outcome = checkLimits(op, limits[position], args[limits[position].index]);
  }
  return outcome ?? runRules(late, op.named, args);
}

function isImpossible({ shape }: InferredTensor): boolean {
  for (let axis = 0; axis < shape.length; axis++) {
    if (!Number.isSafeInteger(shape[axis]) || shape[axis] < 0) return true;
  }
  return false;
}

/** Infers one output from the inputs, or says why they give none. */
export function inferOutput(op: ResolvedOp, param: ParamSpec, args: readonly RuleValue[]): InferredOutput | string {
  lookAt(args, op.context);
  try {
    const inferred = param.infer?.(op.named);
    if (!inferred) return inferred;
    const impossible = isList(inferred) ? inferred.find(isImpossible) : isImpossible(inferred) && inferred;
    return impossible ? `these inputs would give ${param.name} the shape ${show(impossible.shape)}` : inferred;
  } catch (thrown) {
    return failureText(thrown);
  }
}

export function isList(output: InferredTensor | readonly InferredTensor[]): output is readonly InferredTensor[] {
  return Array.isArray(output);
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
  return isList(output) ? output.map(complete) : complete(output);
}

function judgeBy(checklist: Checklist, op: ResolvedOp, given: readonly RuleValue[]): Verdict {
  let refusal = findNull(op, given);
  if (refusal) return { refusal, outputs: NONE_INFERRED };

  let args: RuleValue[] | undefined;
  let outputs: InferredOutput[] | undefined;
  for (let position = 0; position < op.outputs.length; position++) {
    const index = op.outputs[position];
    if (given[index] !== undefined) continue;
    const param = op.params[index];
    const output = inferOutput(op, param, (args ??= given.slice()));
    if (typeof output === 'string') {
      refusal ??= { status: INVALID_PARAM, param: param.name, message: output };
    } else {
      (outputs ??= new Array<InferredOutput>(op.params.length))[index] = output ?? (param.optional ? null : undefined);
      args[index] = asRuleValue(op, param, outputs[index], args);
    }
  }
  // A rule's own message says more than a failed inference.
  const outcome = runChecks(op, checklist, args ?? given);
  if (typeof outcome === 'object') refusal = outcome;
  return { refusal, outputs: outputs ?? NONE_INFERRED };
}

/** Judges a call, and infers each output that is `undefined`. Whether the product has the op is `op.supported`. */
export function judge(op: ResolvedOp, given: readonly RuleValue[]): Verdict {
  return judgeBy(op.checks, op, given);
}

/** The arguments as a wrapper passes them. Where `sentAs` has no answer, the value stays for a rule to refuse. */
export function asSent(op: ResolvedOp, given: readonly RuleValue[], positions = op.replaced): readonly RuleValue[] {
  if (positions.length === 0 || findNull(op, given)) return given;
  const sent = given.slice();
  lookAt(given, op.context);
  for (const index of positions) {
    try {
      const value = op.params[index].sentAs?.(op.named);
      if (value !== undefined && [value].flat().every(Number.isSafeInteger)) sent[index] = value;
    } catch (thrown) {
      failureText(thrown);
    }
  }
  return sent;
}

/** Whether one of the rules that come before dtypes, ranks and formats decides the call. */
export function isDecidedEarly(op: ResolvedOp, given: readonly RuleValue[]): boolean {
  const { early } = op.checks;
  let isPassed = false;
  const last = { ...early[0], group: (): true => (isPassed = true) };
  return early.length > 0 && (judgeBy({ early, limits: [], late: [last] }, op, given), !isPassed);
}

/** Whether a call, with its outputs in place, fails a check that protects the process. `judge` then has the last word. */
export function failsGuard(op: ResolvedOp, args: readonly RuleValue[]): boolean {
  return op.guards !== undefined && runChecks(op, op.guards, args) !== undefined;
}
