// The op under test, and the three ways of putting a call to it: the wrapper, its rules alone, the library alone.
import { CannError } from '../runtime/errors.js';
import { ruleValue } from '../runtime/op/arguments.js';
import { callUnchecked, operatorOf, specOf, supports, type AnyOp } from '../runtime/op/bind.js';
import { outputFormat, type ResolvedOp } from '../runtime/op/facts.js';
import { isDecidedEarly, judge, type Verdict } from '../runtime/op/judge.js';
import { prepare } from '../runtime/op/plan.js';
import { MOST_POSITIONAL } from '../runtime/op/signature.js';
import type { InferredTensor, OpSpec, RuleValue, TensorInfo } from '../runtime/op/spec.js';
import { product } from '../runtime/tensor/layout.js';
import type { Arguments } from './op-tests.js';
import { printTensor } from './sketch.js';
import { argumentFrom, type TensorSource } from './values.js';

const LARGEST_OUTPUT = 1 << 24;

export type Wrapper = (...args: unknown[]) => unknown;

/** Throwing is most of what these tests do, and collecting a stack is most of what throwing costs. */
export function errorOf(work: () => unknown): CannError | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    work();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof CannError) return thrown;
    throw thrown;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export class Subject {
  readonly spec: OpSpec;

  constructor(
    readonly symbol: string,
    readonly op: AnyOp,
    private readonly tensors: TensorSource,
  ) {
    this.spec = specOf(op);
  }

  private values(call: Arguments, tensors = this.tensors): unknown[] {
    return this.spec.params.map(({ name, kind }, index) =>
      argumentFrom(kind, Object.hasOwn(call, name) ? call[name] : undefined, index, tensors),
    );
  }

  /** The call as a program writes it. */
  wrapperArguments(call: Arguments, tensors?: TensorSource): unknown[] {
    const { inputs, outputs } = operatorOf('validate', this.op).signature;
    const values = this.values(call, tensors);
    const given = inputs.map(({ index }) => values[index]);
    const out = outputs.length > 1 ? outputs.map(({ index }) => values[index]) : values[outputs[0]?.index];
    if (inputs.length <= MOST_POSITIONAL) return [...given, { out }];
    const record: Record<string, unknown> = {};
    inputs.forEach(({ name }, position) => (record[name] = given[position]));
    return [record, { out }];
  }

  /** What the wrapper throws up to the end of phase 1. Nothing is computed. */
  wrapperError(call: Arguments): CannError | undefined {
    const args = this.wrapperArguments(call);
    return errorOf(() => prepare(this.op as Wrapper, ...args).dispose());
  }

  facts(): ResolvedOp {
    return operatorOf('validate', this.op).facts;
  }

  private ruleValues(call: Arguments): RuleValue[] {
    const { slots } = operatorOf('validate', this.op).signature;
    return this.values(call).map((value, index) => ruleValue(slots[index], value));
  }

  verdict(call: Arguments): Verdict {
    return judge(this.facts(), this.ruleValues(call));
  }

  /** Whether one of the rules that come before dtypes, ranks and formats decides the call. */
  isDecidedEarly(call: Arguments): boolean {
    return isDecidedEarly(this.facts(), this.ruleValues(call));
  }

  /** The outputs that the rules infer for the call, as a test writes them. */
  inferred(call: Arguments, { outputs }: Verdict = this.verdict(call)): Arguments {
    const { params } = this.facts();
    const modelAt = params.findIndex(({ kind, direction }) => kind === 'tensor' && direction !== 'out');
    const { slots } = operatorOf('validate', this.op).signature;
    const model =
      modelAt < 0 ? undefined : (ruleValue(slots[modelAt], this.values(call)[modelAt]) as TensorInfo | null);
    const written = params.flatMap((param, index): [string, unknown][] => {
      const output = outputs[index];
      if (output === undefined || [output ?? []].flat().some(({ shape }) => product(shape) > LARGEST_OUTPUT)) return [];
      const write = (tensor: InferredTensor): string =>
        printTensor({ ...tensor, format: outputFormat(param, tensor, model ?? undefined) });
      return [[param.name, output && ('shape' in output ? write(output) : output.map(write))]];
    });
    return Object.fromEntries(written);
  }

  isInLibrary(): boolean {
    return supports(this.op) || !this.facts().supported;
  }

  /** Phase 1's status, with no rule run. Every output must be given. */
  libraryStatus(call: Arguments): number {
    return callUnchecked(this.op, this.values(call));
  }
}
