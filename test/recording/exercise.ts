// Calls one op through its public wrapper, and compares what the recording library received. It needs no test runner.
import assert from 'node:assert/strict';
import { CannError, emptyCache, memoryStats, ops, scope, synchronize } from 'node-cann';
import { bind, rules } from 'node-cann/bindings';
import { simulator } from 'node-cann/testing';
import specs from '../../generated/specs/index.cjs';
import type { Op, Param } from '../../generator/model/op.js';
import type { Witness } from '../../generator/recording/witness.js';
import type { Received, Recorder } from './recorder.js';
import { bareType, releaseSamples, sampleOf, type Place, type Sample } from './samples.js';

interface Round extends Pick<Place, 'round' | 'isWide'> {
  withOptionals: boolean;
}

const NOTHING: Sample = { given: null, expected: null };

/** The definition only says what callers call each C name; order and types are the witness's. */
function samplesFor({ op, release, params }: Witness, { withOptionals, ...round }: Round) {
  const declared = (op.changes[release] ?? op).params;
  const sample = (param: Param, type: string, position: number, ordinal: number) =>
    param.optional && !withOptionals
      ? NOTHING
      : sampleOf(type, {
          ...round,
          position,
          ordinal,
          isWritten: param.direction !== 'in',
          isDense: param.contiguous || param.usedInPhase1 || param.storage !== undefined,
        });
  const given = new Map<string, unknown>();
  const expected = params.map(({ name, type }, position) => {
    const own = declared.find(({ cName }) => cName === name);
    assert(own, `the definition has no parameter ${name}`);
    const param = op.params.find((candidate) => candidate.name === own.name);
    // Callers cannot pass a parameter of this release alone.
    if (!param)
      return typeof own.default === 'number' && /int/.test(type) ? String(own.default) : (own.default ?? null);
    const ordinal = params.slice(0, position).filter((other) => bareType(other.type) === bareType(type)).length;
    const chosen = sample(param, type, position, ordinal);
    given.set(param.name, chosen.given);
    return chosen.expected;
  });
  for (const [index, param] of op.params.entries()) {
    if (given.has(param.name) || param.default !== undefined) continue;
    given.set(param.name, param.optional ? null : sample(param, param.cType, params.length + index, 0).given);
  }
  return { given, expected };
}

const wrappers = new Map<string, unknown>();

/** The samples are no valid call, so an op with guards is bound again without them. */
function makeWrapper({ symbol, name }: Op) {
  const module: any = specs[symbol]();
  const spec = module(rules);
  if (!spec.rules?.some(({ guard }) => guard) && !spec.params.some(({ guards }) => guards)) return ops[name];
  const unguarded = { ...spec, rules: [], params: spec.params.map((param) => ({ ...param, guards: undefined })) };
  return bind(symbol, () => Object.assign(() => unguarded, module));
}

function wrapperOf(op: Op): any {
  if (!wrappers.has(op.symbol)) wrappers.set(op.symbol, makeWrapper(op));
  return wrappers.get(op.symbol);
}

function call({ op }: Witness, given: Map<string, unknown>) {
  const inputs = op.params.filter(({ direction }) => direction !== 'out').map(({ name }) => [name, given.get(name)]);
  const outputs = op.params.filter(({ direction }) => direction === 'out').map(({ name }) => given.get(name));
  const args = inputs.length > 6 ? [Object.fromEntries(inputs)] : inputs.map(([, value]) => value);
  const options = outputs.length > 0 ? { out: outputs.length > 1 ? outputs : outputs[0] } : {};
  scope(() => void wrapperOf(op)(...args, options));
}

const addresses = new Map<string, string>();

/** Each sample tensor has a shape of its own, so each address must always come with the same shape. */
function comparable(value: any): unknown {
  if (Array.isArray(value)) return value.map(comparable);
  if (!value?.address) return value;
  const { address, format, storage, ...view } = value;
  assert.equal(addresses.get(address) ?? String(view.shape), String(view.shape), "a tensor has another's memory");
  addresses.set(address, String(view.shape));
  return view;
}

function check({ op, params }: Witness, received: Received[], expected: unknown[]) {
  assert.deepEqual(
    received.map((each) => each.function),
    [`${op.symbol}GetWorkspaceSize`, op.symbol],
  );
  const [first, second] = received;
  const named = (values: unknown[]) => values.map((value, index) => [params[index].name, value]);
  assert.deepEqual(named(first.args.map(comparable)), named(expected));
  const [workspace, size, executor, stream] = second.args;
  assert.deepEqual([size, executor], first.more, "phase 2 must get phase 1's workspace size and executor");
  assert(![workspace, size, executor, stream].includes('0'), 'phase 2 got a null pointer');
}

function runRound(recorder: Recorder, witness: Witness, round: Round): boolean {
  const { given, expected } = samplesFor(witness, round);
  try {
    // By the third time, the op repeats a call that it remembers.
    for (let time = 0; time < 3; time++) check(witness, recorder.during(() => call(witness, given))[1], expected);
    return round.isWide;
  } catch (thrown) {
    // The runtime refuses an output with less room than the arguments ask for.
    if (!round.isWide || !(thrown instanceof CannError && thrown.message.includes('room'))) throw thrown;
    return runRound(recorder, witness, { ...round, isWide: false });
  }
}

/** Gives what went wrong, and the ops that could only be called with small integers. */
export function exercise(recorder: Recorder, witnesses: readonly Witness[]) {
  const problems: string[] = [];
  const narrow = new Set<string>();
  for (const witness of witnesses) {
    const booleans = witness.params.filter(({ type }) => bareType(type) === 'bool').length;
    // In the last round every boolean is false, and every optional parameter null.
    const last = Math.max(1, Math.ceil(Math.log2(booleans + 1)));
    try {
      for (let round = 0; round <= last; round++) {
        if (!runRound(recorder, witness, { round, isWide: true, withOptionals: round < last }))
          narrow.add(witness.op.symbol);
      }
    } catch (thrown) {
      problems.push(`${witness.op.symbol} in ${witness.release}: ${(thrown as Error).message}`);
    }
  }
  return { problems, narrow };
}

export async function assertNoLeaks() {
  releaseSamples();
  await synchronize();
  emptyCache();
  const { tensors, scalars, arrays, lists, executors, deviceBlocks } = simulator.live();
  const counts = { tensors, scalars, arrays, lists, executors, deviceBlocks, liveTensors: memoryStats().liveTensors };
  assert.deepEqual(
    Object.entries(counts).filter(([, count]) => count !== 0),
    [],
  );
  assert.deepEqual(simulator.faults(), []);
}
