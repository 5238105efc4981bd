// How a call is put to an aclnn op.
import type { CannError } from '../runtime/errors.js';
import { ruleValue } from '../runtime/op/arguments.js';
import { callUnchecked, operatorOf, specOf, supports, type AnyOp } from '../runtime/op/bind.js';
import type { ResolvedOp } from '../runtime/op/facts.js';
import { prepare } from '../runtime/op/plan.js';
import { MOST_POSITIONAL } from '../runtime/op/signature.js';
import type { RuleValue } from '../runtime/op/spec.js';
import type { Arguments } from './op-tests.js';
import { errorOf, Subject } from './subject.js';
import { argumentFrom, zeroed, type TensorSource } from './values.js';

type Wrapper = (...args: unknown[]) => unknown;

const CHECKED_BY_SIMULATOR = new Set(['aclnnRoll', 'aclnnLerp', 'aclnnInplaceLerp']);

export class TwoPhaseSubject extends Subject {
  constructor(
    symbol: string,
    private readonly op: AnyOp,
    private readonly tensors: TensorSource,
  ) {
    super(symbol, specOf(op));
  }

  private values(call: Arguments, tensors = this.tensors): unknown[] {
    return this.spec.params.map(({ name, kind }, index) =>
      argumentFrom(kind, Object.hasOwn(call, name) ? call[name] : undefined, index, tensors),
    );
  }

  /** The call as a program writes it. */
  private wrapperArguments(call: Arguments, tensors?: TensorSource): unknown[] {
    const { inputs, outputs } = operatorOf('validate', this.op).signature;
    const values = this.values(call, tensors);
    const given = inputs.map(({ index }) => values[index]);
    const out = outputs.length > 1 ? outputs.map(({ index }) => values[index]) : values[outputs[0]?.index];
    if (inputs.length <= MOST_POSITIONAL) return [...given, { out }];
    const record: Record<string, unknown> = {};
    inputs.forEach(({ name }, position) => (record[name] = given[position]));
    return [record, { out }];
  }

  wrapperError(call: Arguments): CannError | undefined {
    const args = this.wrapperArguments(call);
    return errorOf(() => prepare(this.op as Wrapper, ...args).dispose());
  }

  facts(): ResolvedOp {
    return operatorOf('validate', this.op).facts;
  }

  protected ruleValues(call: Arguments): RuleValue[] {
    const { slots } = operatorOf('validate', this.op).signature;
    return this.values(call).map((value, index) => ruleValue(slots[index], value));
  }

  reported(status: number): number {
    return status;
  }

  run(call: Arguments): unknown {
    return (this.op as Wrapper)(...this.wrapperArguments(call, zeroed));
  }

  isCheckedBySimulator(): boolean {
    return CHECKED_BY_SIMULATOR.has(this.symbol);
  }

  isInLibrary(): boolean {
    return supports(this.op) || !this.facts().supported;
  }

  libraryStatus(call: Arguments): number {
    return callUnchecked(this.op, this.values(call));
  }

  isSameRefusal(libraryStatus: number, ruleStatus: number): boolean {
    return libraryStatus === ruleStatus;
  }

  canBeWritten(): boolean {
    return true;
  }
}
