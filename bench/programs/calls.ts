// Prints the nanoseconds that a call takes, by each route. Runs on the benchmark's library.
import { configure, empty, ops, prepare, scope, type Tensor } from 'node-cann';
import { createDecoder, logitsAfter } from '../../examples/models/transformer.js';
import { seededWeights } from '../../examples/models/weights.js';
import { interleave } from '../timing.js';
import { cpp, ffi, launches, type Loop } from './baselines.js';

export type Routes = Record<`${'lerp' | 'roll'}${'Cpp' | 'Koffi' | 'Out' | 'Allocating'}`, number>;

export interface CallTimes {
  /** In a process that has called no other op, and then after twenty others. */
  readonly alone: Routes;
  readonly amongOthers: Routes;
  readonly always: Routes;
  /** With a shift that it has never had, so that nothing is remembered. */
  readonly unseen: Record<'cpp' | 'onError' | 'always', number>;
  readonly attention: Record<'cpp' | 'call', number>;
  readonly plan: Record<'cpp' | 'run', number>;
  /** For each op of the example, with its views, its scope and its upload. */
  readonly transformer: number;
}

const BATCH = 1000;
const ROUNDS = 600;
const WARM_UP = 100;

const [x, end, weight, out] = Array.from({ length: 4 }, () => empty([4, 2]));
// Made once, as in the baselines.
const [shifts, axes] = [[1], [0]];

const routes: Record<keyof Routes, Loop> = {
  lerpCpp: cpp.lerp,
  lerpKoffi: ffi.lerp,
  lerpOut(count) {
    for (let index = 0; index < count; index++) ops.lerp(x, end, weight, { out });
  },
  lerpAllocating(count) {
    for (let index = 0; index < count; index++) ops.lerp(x, end, weight).dispose();
  },
  rollCpp: cpp.roll,
  rollKoffi: ffi.roll,
  rollOut(count) {
    for (let index = 0; index < count; index++) ops.roll(x, shifts, axes, { out });
  },
  rollAllocating(count) {
    for (let index = 0; index < count; index++) ops.roll(x, shifts, axes).dispose();
  },
};

async function nanoseconds<Name extends string>(loops: Record<Name, Loop>): Promise<Record<Name, number>> {
  const entries = Object.entries<Loop>(loops);
  const before = launches();
  const batches = Object.fromEntries(entries.map(([name, loop]) => [name, () => loop(BATCH)]));
  const times = await interleave(batches, ROUNDS, WARM_UP);
  if (launches() - before !== entries.length * (ROUNDS + WARM_UP) * BATCH)
    throw new Error('some ops were not launched');
  return Object.fromEntries(entries.map(([name]) => [name, (times[name] * 1e6) / BATCH])) as Record<Name, number>;
}

/** With the eleven of the transformer, these make twenty. */
function runOtherOps(): void {
  scope(() => {
    const joined = ops.cat([ops.exp(x), ops.relu(x), ops.tanh(x)], 0);
    ops.argMax(ops.cast(ops.div(ops.sub(ops.add(joined, joined), joined), joined), 'float16'), 0);
  });
}

async function timeTransformer(): Promise<number> {
  const model = createDecoder(seededWeights(3));
  const tokens = Array.from({ length: 16 }, (_, token) => token);
  const forward = (): void => logitsAfter(model, tokens).dispose();
  const before = launches();
  forward();
  const opCount = launches() - before;
  const times = await interleave({ forward, runOtherOps }, 5000, 5000);
  return (times.forward * 1e6) / opCount;
}

function timeAttention(): Promise<CallTimes['attention']> {
  const halves = (shape: number[]): Tensor<'float16'> => empty(shape, { dtype: 'float16' });
  const [query, result] = [halves([1, 8, 1, 64]), halves([1, 8, 1, 64])];
  const [key, value, lengths] = [[halves([1, 2, 32, 64])], [halves([1, 2, 32, 64])], [20]];
  const call: Loop = (count) => {
    for (let index = 0; index < count; index++) {
      ops.fusedInferAttentionScoreV3(
        {
          query,
          key,
          value,
          actualSeqLengthsKvOptional: lengths,
          numHeads: 8,
          scaleValue: 0.125,
          inputLayout: 'BNSD',
          numKeyValueHeads: 2,
        },
        { out: [result, null] },
      );
    }
  };
  return nanoseconds({ cpp: cpp.attention, call });
}

async function timeUnseen(): Promise<CallTimes['unseen']> {
  let shift = 1;
  const withChecks =
    (checks: 'on-error' | 'always'): Loop =>
    (count) => {
      const earlier = configure({ checks });
      for (let index = 0; index < count; index++) ops.roll(x, [++shift], axes, { out });
      configure(earlier);
    };
  return nanoseconds({ cpp: cpp.roll, onError: withChecks('on-error'), always: withChecks('always') });
}

function timePlan(): Promise<CallTimes['plan']> {
  const plan = prepare(ops.lerp, x, end, weight, { out });
  const run: Loop = (count) => {
    for (let index = 0; index < count; index++) plan.run();
  };
  return nanoseconds({ cpp: cpp.repeat, run });
}

const alone = await nanoseconds(routes);
const transformer = await timeTransformer();
const amongOthers = await nanoseconds(routes);
const attention = await timeAttention();
const plan = await timePlan();
configure({ checks: 'always' });
const always = await nanoseconds(routes);
const unseen = await timeUnseen();
console.log(JSON.stringify({ alone, amongOthers, always, unseen, attention, plan, transformer } satisfies CallTimes));
