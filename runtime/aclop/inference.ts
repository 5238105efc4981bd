// Asks CANN for a call's outputs, and compiles. Neither queues anything.
import { downloadSync } from '../memory/transfer.js';
import { gather, spanOf } from '../tensor/gather.js';
import { Tensor } from '../tensor/tensor.js';
import type { CheckedCall } from './call.js';
import { explaining, singleOps, VERBS, type Description, type Request } from './library.js';
import { describe, forInference, toTensorDesc, type Operand } from './operands.js';
import type { TensorDesc } from './tensor-desc.js';

/** For each input, its bytes if it is on the device. */
export type Contents = readonly (Uint8Array | undefined)[];

/** The jobs of a verb end in order, so watching them in turn takes one thread of Node's pool for all. */
const lastWatch = new Map<number, Promise<void>>();

async function inBackground(verb: number, request: Request, { type, queue }: CheckedCall): Promise<Description[]> {
  const job = singleOps().aclopStart(verb, request, queue.id);
  const watch = Promise.resolve(lastWatch.get(verb)).then(() => singleOps().aclopWatch(job));
  lastWatch.set(verb, watch);
  await watch;
  return explaining(type, () => singleOps().aclopFinish(job));
}

function inferenceRequest({ type, inputs, outputs, attributes }: CheckedCall, contents: Contents): Request {
  // CANN refuses the empty buffer of an omitted input here, and needs no slot for one at the end.
  const given = inputs.slice(0, inputs.findLastIndex((input) => input !== null) + 1);
  return {
    type,
    attributes,
    inputs: given.map((input, index) => forInference(input, contents[index])),
    outputs: (typeof outputs === 'number' ? Array<null>(outputs).fill(null) : outputs).map(describe),
  };
}

/** The reads are queued before this returns, so they see the inputs as they are at the call. */
export function readInputs({ inputs }: CheckedCall): Promise<Contents> {
  return Promise.all(inputs.map(async (input) => (input instanceof Tensor ? input.bytes() : undefined)));
}

function readSync(input: Operand): Uint8Array | undefined {
  if (!(input instanceof Tensor) || !input.block) return undefined;
  input.block.queue.waitSync();
  return gather(input.layout, downloadSync(input.block, ...spanOf(input.layout)));
}

export async function infer(call: CheckedCall, contents: Contents): Promise<TensorDesc[]> {
  const outputs = await inBackground(VERBS.inferShape, inferenceRequest(call, contents), call);
  return outputs.map((output, index) => toTensorDesc(call.type, output, index));
}

export function inferSync(call: CheckedCall): TensorDesc[] {
  const job = singleOps().aclopStart(
    VERBS.inferShape,
    inferenceRequest(call, call.inputs.map(readSync)),
    call.queue.id,
  );
  return explaining(call.type, () => singleOps().aclopFinish(job)).map((output, index) =>
    toTensorDesc(call.type, output, index),
  );
}

export async function inferCall(call: CheckedCall): Promise<TensorDesc[]> {
  return infer(call, await readInputs(call));
}

export async function compileCall(call: CheckedCall): Promise<void> {
  const { type, inputs, attributes, compiler } = call;
  const outputs = typeof call.outputs === 'number' ? await inferCall(call) : call.outputs;
  await inBackground(
    VERBS.compile,
    { type, attributes, compiler, inputs: inputs.map(describe), outputs: outputs.map(describe) },
    call,
  );
}
