// Turns a definition's facts into an op whose arguments go by name, are checked by its rules, and give its outputs.
import { backend } from '../backend/backend.js';
import { checksFirst } from '../config.js';
import type { Stream } from '../device/stream.js';
import { CannError, checkOptions, quote } from '../errors.js';
import { loadSpec, type SpecSource } from '../op/contract.js';
import { resolveOp, type ResolvedOp } from '../op/facts.js';
import { judge, type Verdict } from '../op/judge.js';
import { refused, unsupported } from '../op/refusals.js';
import { singlePhase } from '../op/single-phase.js';
import type { InferredTensor, ParamSpec, Refusal, RuleValue } from '../op/spec.js';
import { NULL_POINTER, singleOpStatus } from '../statuses.js';
import { showShape } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { encodeAttribute } from './attributes.js';
import { compilerChoice, compiles, executes, optionKeys, queueFor } from './call.js';
import type { CheckedCall, CompileOptions, Verb } from './call.js';
import { definitions, inputParams } from './definitions.js';
import { compileAndExecuteCall, executeCall } from './execution.js';
import { Handle, refuseDynamic } from './handle.js';
import { constant } from './host-tensor.js';
import { compileCall, inferCall } from './inference.js';
import { hasSingleOps, requireSingleOps, type NativeAttribute } from './library.js';
import { bytesIn, checkOperand, formatOf, INVALID_PARAM, isDynamic, type Operand } from './operands.js';
import type { AttrSpec, SingleOpSpec } from './spec.js';
import { TensorDesc } from './tensor-desc.js';

type Arguments = Readonly<Record<string, unknown>>;
type Options = CompileOptions & { readonly out?: unknown; readonly stream?: Stream };
type Output = Tensor | TensorDesc;

const SPEC = Symbol('spec');

function asRuleValue(value: unknown): unknown {
  return Array.isArray(value) ? value.map(asRuleValue) : typeof value === 'bigint' ? Number(value) : value;
}

function infoOf(operand: Operand | undefined): RuleValue {
  return operand && { shape: operand.shape ?? [], dtype: operand.dtype, format: formatOf(operand) };
}

/** One call: its arguments as CANN takes them, and as rules see them. */
export class TypedCall {
  readonly #facts: ResolvedOp;
  readonly #inputs: Operand[] = [];
  readonly #attributes: NativeAttribute[] = [];
  readonly #outputParams: readonly ParamSpec[];
  readonly #given: readonly (Output | undefined)[];
  readonly #seen: RuleValue[];

  constructor(
    readonly type: string,
    readonly spec: SingleOpSpec,
    readonly verb: Verb,
    args: Arguments,
    readonly options: Options,
  ) {
    const inputs = inputParams(spec);
    checkOptions(type, args, [...inputs.map(({ name }) => name), ...Object.keys(spec.attrs)]);
    checkOptions(type, options, [...(verb === 'inferShape' ? [] : ['out']), ...optionKeys(verb)]);
    requireSingleOps(type, compiles(verb));
    this.#facts = resolveOp(type, spec, backend().product, backend().release);
    this.#outputParams = spec.params.filter(({ direction }) => direction === 'out');
    this.#given = this.#readOutputs(options.out);
    const valueOf = (name: string): unknown => (Object.hasOwn(args, name) ? args[name] : undefined) ?? undefined;
    const nulled = Object.keys(args).find(
      (name) => args[name] === null && !inputs.some((input) => input.name === name && input.optional),
    );
    if (nulled) throw this.#missing(nulled);
    for (const [name, attr] of Object.entries(spec.attrs)) this.#readAttribute(name, attr, valueOf(name));
    this.#seen = spec.params.map((param) => {
      if (param.direction === 'out') return infoOf(this.#given[this.#outputParams.indexOf(param)]);
      const value = valueOf(param.name);
      return inputs.includes(param)
        ? this.#readInput(param, value)
        : (asRuleValue(value ?? param.default) as RuleValue);
    });
  }

  #missing(param: string): CannError {
    return this.#refused({ status: NULL_POINTER, param, message: `${param} must not be null` });
  }

  #readAttribute(name: string, { type, required, asInt }: AttrSpec, value: unknown): void {
    if (value === undefined && required) throw this.#missing(name);
    if (value === undefined) return;
    const encoded = encodeAttribute(`${this.type}: ${name}`, name, type, value);
    this.#attributes.push(asInt ? { ...encoded, type: 'int' } : encoded);
  }

  #readInput(param: ParamSpec, given: unknown): RuleValue {
    const label = `${this.type}: ${param.name}`;
    const value = given ?? param.default;
    if (value === undefined && !param.optional) throw this.#missing(param.name);
    if (param.kind === 'ints' && value !== undefined) {
      const [integers] = encodeAttribute(label, param.name, 'ints', value).ints;
      this.#inputs.push(constant(BigInt64Array.from(integers)));
      return integers.map(Number);
    }
    const operand = checkOperand(label, value, 'input', executes(this.verb));
    this.#inputs.push(operand);
    return infoOf(operand);
  }

  #readOutputs(out: unknown): (Output | undefined)[] {
    const params = this.#outputParams;
    const list = params.length === 1 ? [out] : (out ?? params.map(() => undefined));
    if (!Array.isArray(list) || list.length !== params.length) {
      throw new TypeError(
        `${this.type}: out must be [${params.map(({ name }) => name).join(', ')}], not ${quote(out)}`,
      );
    }
    return params.map(({ name }, index) =>
      list[index] === undefined
        ? undefined
        : (checkOperand(`${this.type}: ${name}`, list[index], 'output', executes(this.verb)) as Output),
    );
  }

  #refused(refusal: Refusal, failure?: CannError): CannError {
    return refused(this.type, { ...refusal, status: singleOpStatus(refusal.status) }, failure);
  }

  /** Rules know only fixed shapes, so they have no verdict on a call with a dynamic one. */
  judge(withOutputs = true): Verdict | undefined {
    const isJudged = (operand: Output | undefined): boolean => withOutputs && !isDynamic(operand ?? null);
    const seen = this.spec.params.map((param, index) =>
      param.direction !== 'out' || isJudged(this.#given[this.#outputParams.indexOf(param)])
        ? this.#seen[index]
        : undefined,
    );
    return this.#inputs.some(isDynamic) ? undefined : judge(this.#facts, seen);
  }

  /** CANN takes an output's size on trust, so this check runs whatever `checks` says. */
  #checkRoom({ name }: ParamSpec, given: Output, { shape, dtype }: InferredTensor): void {
    const isRun = executes(this.verb) || this.verb === 'createHandle';
    if (!isRun || isDynamic(given) || bytesIn(given.shape ?? [], given.dtype) >= bytesIn(shape, dtype)) return;
    const message = `${name} is ${given.dtype}${showShape(given.shape ?? [])}, but needs room for ${dtype}${showShape(shape)}`;
    throw this.#refused({ status: INVALID_PARAM, param: name, message });
  }

  /** The outputs, where the rules can work them all out. */
  inferred(): TensorDesc[] | undefined {
    const verdict = this.judge();
    if (verdict?.refusal) throw this.#refused(verdict.refusal);
    const outputs = this.#outputParams.map((param) => verdict?.outputs[this.spec.params.indexOf(param)]);
    return outputs.every(Boolean) ? outputs.map((output) => new TensorDesc(output as InferredTensor)) : undefined;
  }

  #outputs(): CheckedCall['outputs'] {
    const verdict = this.verb === 'inferShape' ? undefined : this.judge(false);
    const outputs = this.#outputParams.map((param, index) => {
      const given = this.#given[index];
      const inferred = verdict?.outputs[this.spec.params.indexOf(param)] as InferredTensor | undefined;
      if (given && inferred) this.#checkRoom(param, given, inferred);
      return given ?? (inferred && new TensorDesc(inferred));
    });
    if (outputs.every((output) => output !== undefined)) return outputs;
    if (verdict?.refusal) throw this.#refused(verdict.refusal);
    if (this.#given.every((given) => given === undefined)) return outputs.length;
    throw new TypeError(`${this.type}: these outputs cannot be worked out one by one, so give all of them or none`);
  }

  checked(): CheckedCall {
    const { type, verb, options } = this;
    if (checksFirst(backend().name)) {
      if (!this.#facts.supported) throw unsupported(this.#facts);
      const refusal = this.judge()?.refusal;
      if (refusal) throw this.#refused(refusal);
    }
    const isExact = !this.#outputParams.some(({ dynamicShape }) => dynamicShape);
    if (verb === 'createHandle' && !isExact) refuseDynamic(type);
    const queue = queueFor(type, [...this.#inputs, ...this.#given], options.stream);
    const compiler = compilerChoice(type, verb, options);
    return {
      type,
      inputs: this.#inputs,
      outputs: this.#outputs(),
      attributes: this.#attributes,
      queue,
      stream: options.stream,
      compiler,
      isExact,
    };
  }

  /** The library's refusal in a rule's words, where a rule has any. */
  explain(thrown: unknown): unknown {
    if (!(thrown instanceof CannError) || thrown.op !== this.type || thrown.code === 'ERR_LIBRARY_UNAVAILABLE')
      return thrown;
    if (!this.#facts.supported) return unsupported(this.#facts);
    const refusal = this.judge()?.refusal;
    return refusal ? this.#refused(refusal, thrown) : thrown;
  }
}

function unwrap<T>(results: T[]): T | T[] {
  return results.length === 1 ? results[0] : results;
}

function isSupported(type: string, spec: SingleOpSpec): boolean {
  const { name, product, release } = backend();
  if (name === 'simulator' && !spec.simulated) return false;
  return hasSingleOps() && resolveOp(type, spec, product, release).supported;
}

/** Makes the wrapper of an op of the single-op API. Nothing is read or opened until its first call. */
export function bindSingleOp<F>(type: string, outputCount: number, source: SpecSource): F {
  let spec: SingleOpSpec | undefined;
  const specOf = (): SingleOpSpec => (spec ??= loadSpec(source) as SingleOpSpec);
  definitions.set(type, {
    outputCount,
    spec: specOf,
    infer: (args) => new TypedCall(type, specOf(), 'inferShape', args, {}).inferred(),
  });
  const now =
    <T>(verb: Verb, run: (call: CheckedCall, options: Options) => T) =>
    (args: Arguments, options: Options = {}): T => {
      const call = new TypedCall(type, specOf(), verb, args, options);
      const checked = call.checked();
      const explain = (thrown: unknown): never => {
        throw call.explain(thrown);
      };
      try {
        const result = run(checked, options);
        return result instanceof Promise ? (result.catch(explain) as T) : result;
      } catch (thrown) {
        return explain(thrown);
      }
    };
  const later =
    <T>(verb: Verb, run: (call: CheckedCall) => Promise<T>) =>
    async (args: Arguments, options?: Options): Promise<T> =>
      now(verb, run)(args, options);
  const wrapper = {
    execute: now('execute', (call) => unwrap(executeCall(call))),
    compileAndExecute: later('compileAndExecute', (call) => compileAndExecuteCall(call).then(unwrap)),
    compile: later('compile', compileCall),
    inferShape: later('inferShape', (call) => inferCall(call).then(unwrap)),
    createHandle: now('createHandle', (call, { stream }) => new Handle(call, stream)),
    [SPEC]: specOf,
  };
  singlePhase.set(wrapper, { symbol: type, isSupported: () => isSupported(type, specOf()) });
  return wrapper as F;
}

/** @internal */
export function singleOpSpecOf(op: object): SingleOpSpec {
  return (op as { [SPEC]: () => SingleOpSpec })[SPEC]();
}
