// Checks what a caller passes to the untyped functions.
import { currentQueue } from '../device/in-use.js';
import type { Queue } from '../device/queue.js';
import { queueOf, type Stream } from '../device/stream.js';
import { checkOptions, quote } from '../errors.js';
import { checkListLength } from '../op/arguments.js';
import { Tensor } from '../tensor/tensor.js';
import { encodeAttributes, type Attr } from './attributes.js';
import { definitions } from './definitions.js';
import { isCString, requireSingleOps, type CompilerChoice, type NativeAttribute } from './library.js';
import { checkOperand, type Operand } from './operands.js';
import type { TensorDesc } from './tensor-desc.js';

export interface Call<In extends Operand = Operand, Out extends Tensor | TensorDesc = Tensor | TensorDesc> {
  /** In the op's order. `null` keeps the slot of an omitted optional one. */
  readonly inputs?: readonly In[];
  /**
   * Left out, CANN infers them; for an op with several and no definition, give their number. To execute, a descriptor
   * is allocated at its largest.
   */
  readonly outputs?: readonly Out[] | number;
  readonly attrs?: Readonly<Record<string, Attr | undefined>>;
  readonly stream?: Stream;
}

export interface CompileOptions {
  /** The unit that runs the op. Default: `system`, which lets CANN choose. */
  readonly engine?: 'system' | 'aicore' | 'vector';
  /** Default: `system`, for an op that CANN knows. `unregistered` needs `opPath`. */
  readonly compileFlag?: 'system' | 'unregistered';
  /** The folder of an unregistered op's source. */
  readonly opPath?: string;
}

export type Verb = 'execute' | 'compileAndExecute' | 'compile' | 'inferShape' | 'createHandle';

export interface CheckedCall {
  readonly type: string;
  readonly inputs: readonly Operand[];
  readonly outputs: readonly (Tensor | TensorDesc)[] | number;
  readonly attributes: readonly NativeAttribute[];
  readonly queue: Queue;
  /** The caller's, which must not be collected while the call waits to be queued. */
  readonly stream: Stream | undefined;
  readonly compiler: CompilerChoice | undefined;
  /** Whether the outputs' shapes are known not to depend on the data. */
  readonly isExact: boolean;
}

const ENGINES = ['system', 'aicore', 'vector'];
const COMPILE_FLAGS = ['system', 'unregistered'];
const MOST_OUTPUTS = 4096;

export function compiles(verb: Verb): boolean {
  return verb === 'compile' || verb === 'compileAndExecute';
}

export function executes(verb: Verb): boolean {
  return verb === 'execute' || verb === 'compileAndExecute';
}

export function optionKeys(verb: Verb): string[] {
  return compiles(verb) ? ['stream', 'engine', 'compileFlag', 'opPath'] : ['stream'];
}

function choice(owner: string, name: string, value: unknown, known: readonly string[]): number {
  if (value === undefined || known.includes(value as string)) return Math.max(known.indexOf(value as string), 0);
  throw new TypeError(`${owner}: ${name} is ${quote(value)} (known: ${known.join(', ')})`);
}

export function compilerChoice(
  owner: string,
  verb: Verb,
  { engine, compileFlag, opPath }: CompileOptions,
): CompilerChoice | undefined {
  if (!compiles(verb)) return undefined;
  if (opPath !== undefined && !isCString(opPath))
    throw new TypeError(`${owner}: opPath must be a path, not ${quote(opPath)}`);
  return {
    engine: choice(owner, 'engine', engine, ENGINES),
    flag: choice(owner, 'compileFlag', compileFlag, COMPILE_FLAGS),
    opPath,
  };
}

/** The caller's stream, or else our own default one on the tensors' device: never CANN's default stream. */
export function queueFor(owner: string, operands: readonly unknown[], stream: Stream | undefined): Queue {
  const devices = operands.flatMap((operand) => (operand instanceof Tensor ? operand.deviceIndex : []));
  const queue = stream === undefined ? currentQueue(devices[0]) : queueOf(owner, stream);
  const other = devices.find((device) => device !== queue.device);
  if (other === undefined) return queue;
  throw new Error(`${owner}: a tensor is on device ${other}, but the call runs on device ${queue.device}`);
}

export function checkList(
  owner: string,
  side: 'input' | 'output',
  list: unknown,
  needsData: (item: unknown) => boolean,
): Operand[] {
  if (!Array.isArray(list)) throw new TypeError(`${owner}: ${side}s must be an array, not ${quote(list)}`);
  checkListLength(`${owner}: ${side}s`, list);
  return Array.from(list, (item: unknown, index) =>
    checkOperand(`${owner}: ${side}s[${index}]`, item, side, needsData(item)),
  );
}

function checkOutputs(type: string, outputs: unknown, verb: Verb): CheckedCall['outputs'] {
  if (typeof outputs !== 'number') {
    return checkList(type, 'output', outputs, (item) => executes(verb) && item instanceof Tensor) as (
      Tensor | TensorDesc
    )[];
  }
  if (Number.isInteger(outputs) && outputs >= 0 && outputs <= MOST_OUTPUTS) return outputs;
  throw new RangeError(`${type}: outputs is ${outputs}, but their number must be from 0 to ${MOST_OUTPUTS}`);
}

export function checkCall(verb: Verb, type: string, call: Call & CompileOptions): CheckedCall {
  if (!isCString(type) || type === '')
    throw new TypeError(`aclop.${verb}: expected an op type such as 'Add', not ${quote(type)}`);
  checkOptions(type, call, ['inputs', 'outputs', 'attrs', ...optionKeys(verb)]);
  requireSingleOps(type, compiles(verb));
  const inputs = checkList(type, 'input', call.inputs ?? [], () => executes(verb));
  const outputs = checkOutputs(type, call.outputs ?? definitions.get(type)?.outputCount ?? 1, verb);
  return {
    type,
    inputs,
    outputs,
    attributes: encodeAttributes(type, call.attrs),
    queue: queueFor(type, [inputs, outputs].flat(), call.stream),
    stream: call.stream,
    compiler: compilerChoice(type, verb, call),
    isExact: false,
  };
}
