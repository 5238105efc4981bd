// Prints the C calls of one step of the transformer example, once it has settled. Runs on the simulator.
import { simulator } from 'node-cann/testing';
import { createDecoder, step } from '../../examples/models/transformer.js';
import { seededWeights } from '../../examples/models/weights.js';

export interface SteadyState {
  readonly ops: number;
  /** Every function but the ops' two phases. */
  readonly others: Record<string, number>;
}

const STEPS = 20;
const model = createDecoder(seededWeights(3));
const tokens = Array.from({ length: 16 }, (_, token) => token);

for (let done = -STEPS; done < STEPS; done++) {
  if (done === 0) simulator.resetCalls();
  await step(model, tokens);
}

const calls = Object.entries(simulator.calls()).map(([name, count]) => [name, count / STEPS] as const);
const ops = calls.reduce((total, [name, count]) => total + (name.endsWith('GetWorkspaceSize') ? count : 0), 0);
const others = Object.fromEntries(calls.filter(([name]) => !name.startsWith('aclnn')));
console.log(JSON.stringify({ ops, others } satisfies SteadyState));
