// The op under test, and the three ways of putting a call to it: the wrapper, its rules alone, the library alone.
import { CannError } from '../runtime/errors.js';
import { outputFormat, type ResolvedOp } from '../runtime/op/facts.js';
import { isDecidedEarly, judge, type Verdict } from '../runtime/op/judge.js';
import type { InferredTensor, OpSpec, RuleValue, TensorInfo } from '../runtime/op/spec.js';
import { product } from '../runtime/tensor/layout.js';
import type { Arguments } from './op-tests.js';
import { printTensor } from './sketch.js';

const LARGEST_OUTPUT = 1 << 24;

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

/** Each kind of op says how a call is put to it. */
export abstract class Subject {
  constructor(
    readonly symbol: string,
    readonly spec: OpSpec,
  ) {}

  abstract facts(): ResolvedOp;
  protected abstract ruleValues(call: Arguments): RuleValue[];
  /** What the wrapper throws until the library has checked the call. Nothing is computed. */
  abstract wrapperError(call: Arguments): CannError | undefined;
  /** The status with which the wrapper reports a rule's. */
  abstract reported(status: number): number;
  /** Runs the op on zeros, and gives what the wrapper returns. */
  abstract run(call: Arguments): unknown;

  /** Whether the simulator makes every documented check of the op itself, written without the definitions. */
  abstract isCheckedBySimulator(): boolean;
  abstract isInLibrary(): boolean;
  /** The library's own status, with no rule run, where it can be asked. Every output must be given. */
  abstract libraryStatus(call: Arguments): number | undefined;
  /** Whether the library refuses as the rules foretell. */
  abstract isSameRefusal(libraryStatus: number, ruleStatus: number): boolean;
  /** Whether a program can make the call at all. */
  abstract canBeWritten(call: Arguments): boolean;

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
    const model = this.ruleValues(call)[modelAt] as TensorInfo | null | undefined;
    const written = params.flatMap((param, index): [string, unknown][] => {
      const output = outputs[index];
      if (output === undefined || [output ?? []].flat().some(({ shape }) => product(shape) > LARGEST_OUTPUT)) return [];
      const write = (tensor: InferredTensor): string =>
        printTensor({ ...tensor, format: outputFormat(param, tensor, model ?? undefined) });
      return [[param.name, output && ('shape' in output ? write(output) : output.map(write))]];
    });
    return Object.fromEntries(written);
  }
}
