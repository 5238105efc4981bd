// Queues single ops.
import { settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { allocate } from '../memory/allocator.js';
import { upload } from '../memory/transfer.js';
import { Layout } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import { finishBacklog, submitInBackground } from './backlog.js';
import { withData } from './binding.js';
import type { CheckedCall } from './call.js';
import { checkStillOpen, infer, inferSync, readInputs } from './inference.js';
import { explained, singleOps, VERBS, type Description, type Request } from './library.js';
import { allocateOutputs, isDynamic, withTrueShape, type Input } from './operands.js';
import type { TensorDesc } from './tensor-desc.js';

type Outputs = readonly (Tensor | TensorDesc)[];

/** Queues a call that does not compile, and gives the outputs that it describes. */
export function submitSync(verb: number, request: Request, queue: Queue, handle?: number): Description[] {
  finishBacklog();
  const job = singleOps().aclopStart(verb, request, queue.id, handle);
  // Counted even if it fails, since it may fail after it was queued.
  queue.note(request.type);
  try {
    return singleOps().aclopFinish(job);
  } catch (thrown) {
    queue.noteFailedCall(thrown);
    throw thrown;
  }
}

/** A call's outputs, from allocating them to giving them their true shapes. */
class Execution {
  readonly #tensors: readonly Tensor[];

  constructor(
    readonly call: CheckedCall,
    readonly outputs: Outputs,
  ) {
    this.#tensors = allocateOutputs(call.type, outputs, call.queue);
  }

  /** `queueOp` must have noted the op on its queue when it returns. */
  submit<T>(queueOp: (request: Request) => T): T {
    const { type, inputs, attributes, compiler, queue } = this.call;
    return withData(type, inputs as Input[], this.#tensors, queue, (data) =>
      queueOp({ type, attributes, compiler, ...data }),
    );
  }

  results(described: readonly Description[]): Tensor[] {
    return this.#tensors.map((tensor, index) =>
      withTrueShape(this.call.type, tensor, described.at(index)?.shape ?? tensor.shape, tensor !== this.outputs[index]),
    );
  }

  abandon(thrown: unknown): unknown {
    for (const tensor of this.#tensors) if (!this.outputs.includes(tensor)) tensor.dispose();
    return explained(this.call.type, thrown);
  }
}

export function executeCall(call: CheckedCall): Tensor[] {
  const execution = new Execution(call, typeof call.outputs === 'number' ? inferSync(call) : call.outputs);
  try {
    return execution.results(execution.submit((request) => submitSync(VERBS.execute, request, call.queue)));
  } catch (thrown) {
    throw execution.abandon(thrown);
  }
}

/** Takes its place in the stream before it returns. */
async function compileInOrder(call: CheckedCall, outputs: Outputs, isExact: boolean): Promise<Tensor[]> {
  const { queue, type } = call;
  const execution = new Execution(call, outputs);
  try {
    // Only the second form reports the true shapes.
    const verb = isExact ? VERBS.compileAndExecute : VERBS.compileAndExecuteV2;
    // The ops behind it use its outputs before it is known to compile, so it has a batch of its own to spoil.
    queue.splitBatch();
    const submitted = execution.submit((request) => {
      queue.note(type);
      return submitInBackground(queue, () => singleOps().aclopStart(verb, request, queue.id));
    });
    queue.splitBatch();
    const described = await submitted;
    if (settings.blocking) await queue.wait();
    return execution.results(described);
  } catch (thrown) {
    throw execution.abandon(thrown);
  }
}

/** Later ops may change the inputs while the outputs are inferred, so the op runs on the copy that was read for that. */
async function inferThenCompile(call: CheckedCall): Promise<Tensor[]> {
  const { type, queue } = call;
  const contents = await readInputs(call);
  const outputs = await infer(call, contents);
  checkStillOpen(call);
  const copies: Tensor[] = [];
  try {
    const inputs = call.inputs.map((input, index) => {
      const bytes = contents[index];
      if (!(input instanceof Tensor) || !bytes) return input;
      const layout = Layout.dense(type, input.shape, input.dtype, input.layout.statedFormat);
      const block = allocate(queue, layout.blockSize);
      const copy = new Tensor(layout, block);
      copies.push(copy);
      upload(block, queue, bytes);
      return copy;
    });
    return compileInOrder({ ...call, inputs }, outputs, !outputs.some(isDynamic));
  } finally {
    for (const copy of copies) copy.dispose();
  }
}

export function compileAndExecuteCall(call: CheckedCall): Promise<Tensor[]> {
  return typeof call.outputs === 'number' ? inferThenCompile(call) : compileInOrder(call, call.outputs, call.isExact);
}
