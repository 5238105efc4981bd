// The data of one call. CANN points a kernel straight at the buffers, so an input that shares memory with an output
// is copied first.
import { settings } from '../config.js';
import type { Queue } from '../device/queue.js';
import { task } from '../memory/task.js';
import type { Place } from '../op/operands.js';
import { endangers, snapshot } from '../op/temporaries.js';
import { Tensor } from '../tensor/tensor.js';
import { isOverwritable } from './definitions.js';
import type { Request } from './library.js';
import { bindOperand, type Input } from './operands.js';

/** Orders a call after its tensors' earlier uses. `queueOp` must have noted the op on the queue when it returns. */
export function withData<T>(
  type: string,
  inputs: readonly Input[],
  outputs: readonly Tensor[],
  queue: Queue,
  queueOp: (data: Pick<Request, 'inputs' | 'outputs'>) => T,
): T {
  const copies: Tensor[] = [];
  const apart = (input: Input, position: number): Input => {
    if (!(input instanceof Tensor)) return input;
    const isAtRisk = (output: Tensor): boolean =>
      endangers(output as Place, input as Place, isOverwritable(type, position));
    if (!outputs.some((output) => output.block === input.block && isAtRisk(output))) return input;
    const temporary = snapshot(input as Place, queue);
    const copy = new Tensor(temporary.layout, temporary.block);
    copies.push(copy);
    temporary.fill(queue);
    return copy;
  };
  try {
    const safe = inputs.map(apart);
    task.begin(queue);
    const result = queueOp({
      inputs: safe.map((input) => bindOperand(input, false)),
      outputs: outputs.map((output) => bindOperand(output, true)),
    });
    for (const { block, layout } of outputs) block?.wrote(layout, task.origin);
    if (settings.blocking && !(result instanceof Promise)) queue.waitSync();
    return result;
  } finally {
    for (const copy of copies) copy.dispose();
  }
}
