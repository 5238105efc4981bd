// Asks CANN for a call's outputs, and compiles. Neither queues anything.
import { CannError } from '../errors.js';
import { downloadSync } from '../memory/transfer.js';
import { gather, spanOf } from '../tensor/gather.js';
import { Tensor } from '../tensor/tensor.js';
import type { CheckedCall } from './call.js';
import { definedOutputs, definedPrototype, definitions } from './definitions.js';
import { explaining, singleOps, VERBS, type Description, type Request } from './library.js';
import { describe, forInference, INVALID_PARAM, isDynamic, toTensorDesc, type Operand } from './operands.js';
import { installedPrototype, namesOf } from './prototypes.js';
import type { Port } from './reg-op.js';
import type { TensorDesc } from './tensor-desc.js';

/** For each input, its bytes if it is on the device. */
export type Contents = readonly (Uint8Array | undefined)[];

/** What most ops with a dynamic input call it and their output. */
const USUAL_INPUTS: readonly Port[] = [{ name: 'x', kind: 'dynamic' }];
const USUAL_OUTPUTS: readonly Port[] = [{ name: 'y', kind: 'required' }];

/** The jobs of a verb end in order, so watching them in turn takes one thread of Node's pool for all. */
const lastWatch = new Map<number, Promise<void>>();

/** For a call that has waited since it was checked. */
export function checkStillOpen({ type, queue }: CheckedCall): void {
  if (queue.closed) throw new Error(`${type}: the stream has been disposed`);
}

async function inBackground(verb: number, request: Request, call: CheckedCall): Promise<Description[]> {
  const { type, queue } = call;
  checkStillOpen(call);
  const job = singleOps().aclopStart(verb, request, queue.id);
  const watch = Promise.resolve(lastWatch.get(verb)).then(() => singleOps().aclopWatch(job));
  lastWatch.set(verb, watch);
  await watch;
  return explaining(type, () => singleOps().aclopFinish(job));
}

function blocking(verb: number, request: Request, { type, queue }: CheckedCall): Description[] {
  const job = singleOps().aclopStart(verb, request, queue.id);
  return explaining(type, () => singleOps().aclopFinish(job));
}

/**
 * How to ask CANN, or else the answer. CANN dereferences null at the slot of an optional input, given or not, so it is
 * shown only the inputs before the first. Where there are more inputs than slots, it goes by their names instead.
 */
function question(call: CheckedCall, contents: Contents): Request | TensorDesc[] {
  const { type, inputs, attributes } = call;
  const prototype = definedPrototype(type) ?? installedPrototype(type);
  const slots = prototype?.inputs.filter(({ kind }) => kind !== 'dynamic') ?? [];
  const outputs = typeof call.outputs === 'number' ? Array<null>(call.outputs).fill(null) : call.outputs;
  const count = inputs.findLastIndex((input) => input !== null) + 1;
  const isUnsafe = (input: Operand, index: number): boolean =>
    input === null || (count <= slots.length && slots[index].kind === 'optional');
  const firstUnsafe = inputs.slice(0, count).findIndex(isUnsafe);
  if (firstUnsafe >= 0) {
    const defined = definedOutputs(type, inputs, attributes);
    if (defined) return defined;
    // Rules know only fixed shapes. For dynamic ones, CANN can be asked about a call without the optional inputs.
    const isRestOptional = count <= slots.length && slots.slice(firstUnsafe).every(({ kind }) => kind === 'optional');
    if (!definitions.has(type) || !isRestOptional || !inputs.some(isDynamic)) {
      const reason = `CANN cannot infer the outputs of a call with an optional input, as inputs[${firstUnsafe}] is; pass outputs`;
      throw new CannError(reason, { op: type, status: INVALID_PARAM });
    }
  }
  const shown = inputs.slice(0, firstUnsafe < 0 ? count : firstUnsafe);
  const inputNames = namesOf(prototype?.inputs ?? USUAL_INPUTS, shown.length);
  const outputNames = namesOf(prototype?.outputs ?? USUAL_OUTPUTS, outputs.length);
  return {
    type,
    attributes,
    inputs: shown.map((input, index) => ({ ...forInference(input, contents[index]), name: inputNames?.[index] })),
    outputs: outputs.map((output, index) => ({ ...describe(output), name: outputNames?.[index] })),
  };
}

/** The reads are queued before this returns, so they see the inputs as they are at the call. */
export function readInputs({ inputs }: CheckedCall): Promise<Contents> {
  return Promise.all(inputs.map(async (input) => (input instanceof Tensor ? input.bytes() : undefined)));
}

function readSync(input: Operand): Uint8Array | undefined {
  if (!(input instanceof Tensor) || !input.block) return undefined;
  return gather(input.layout, downloadSync(input.block, input.layout, spanOf(input.layout)));
}

export async function infer(call: CheckedCall, contents: Contents): Promise<TensorDesc[]> {
  const request = question(call, contents);
  if (Array.isArray(request)) return request;
  const outputs = await inBackground(VERBS.inferShape, request, call);
  return outputs.map((output, index) => toTensorDesc(call.type, output, index));
}

export function inferSync(call: CheckedCall): TensorDesc[] {
  const request = question(call, call.inputs.map(readSync));
  if (Array.isArray(request)) return request;
  return blocking(VERBS.inferShape, request, call).map((output, index) => toTensorDesc(call.type, output, index));
}

export async function inferCall(call: CheckedCall): Promise<TensorDesc[]> {
  return infer(call, await readInputs(call));
}

function compilation({ type, inputs, attributes, compiler }: CheckedCall, outputs: readonly Operand[]): Request {
  return { type, attributes, compiler, inputs: inputs.map(describe), outputs: outputs.map(describe) };
}

export async function compileCall(call: CheckedCall): Promise<void> {
  const outputs = typeof call.outputs === 'number' ? await inferCall(call) : call.outputs;
  await inBackground(VERBS.compile, compilation(call, outputs), call);
}

export function compileSync(call: CheckedCall): void {
  blocking(VERBS.compile, compilation(call, typeof call.outputs === 'number' ? inferSync(call) : call.outputs), call);
}
