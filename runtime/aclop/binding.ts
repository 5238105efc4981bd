// The data of one call. CANN points a kernel straight at the buffers, so an input that shares memory with an output
// is copied first.
import { settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { allocate } from '../memory/allocator.js';
import { task } from '../memory/task.js';
import { Layout } from '../tensor/layout.js';
import { Tensor } from '../tensor/tensor.js';
import type { Copy, NativeOperand, Request, Span } from './library.js';
import { bindOperand, type Input } from './operands.js';

/** Before 9.1, a queued copy must start on such a boundary. */
const COPY_ALIGNMENT = 64;

function overlap(first: Span, second: Span | undefined): boolean {
  if (first.memory !== second?.memory) return false;
  return Math.max(first.offset, second.offset) < Math.min(first.offset + first.size, second.offset + second.size);
}

/** Orders a call after its tensors' earlier uses. `queueOp` must have noted the op on the queue when it returns. */
export function withData<T>(
  type: string,
  inputs: readonly Input[],
  outputs: readonly Tensor[],
  queue: Queue,
  queueOp: (data: Pick<Request, 'inputs' | 'outputs' | 'copies'>) => T,
): T {
  task.begin(queue);
  const read = inputs.map((input) => bindOperand(input, false));
  const written = outputs.map((output) => bindOperand(output, true));
  const copies: Copy[] = [];
  const temporaries: Tensor[] = [];
  const apart = (operand: NativeOperand): NativeOperand => {
    const { device } = operand;
    if (!device || !written.some((output) => overlap(device, output.device))) return operand;
    const skew = device.offset % COPY_ALIGNMENT;
    const from = { ...device, offset: device.offset - skew, size: device.size + skew };
    const layout = Layout.dense(type, [from.size], 'uint8');
    const temporary = new Tensor(layout, allocate(queue, layout.blockSize));
    temporaries.push(temporary);
    const to = bindOperand(temporary, true).device as Span;
    copies.push({ from, to });
    return { ...operand, device: { ...to, offset: to.offset + skew, size: device.size } };
  };
  try {
    const result = queueOp({ inputs: read.map(apart), outputs: written, copies });
    for (const { block, layout } of outputs) block?.wrote(layout, task.origin);
    if (settings.blocking && !(result instanceof Promise)) queue.waitSync();
    return result;
  } finally {
    for (const temporary of temporaries) temporary.dispose();
  }
}
