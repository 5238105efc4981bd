// Holds a wrapper to what its generated test says. Each check gives a line for every fault that it finds.
import { synchronize } from '../runtime/device/device.js';
import type { CannError } from '../runtime/errors.js';
import type { Tensor } from '../runtime/tensor/tensor.js';
import type { Arguments, RuleTest } from './op-tests.js';
import { parseTensor, printTensor } from './sketch.js';
import { errorOf, type Subject } from './subject.js';
import type { FactTrial, Trial } from './trials.js';

const ABSENT = /does not have this op|has no single-op API/;

export function showTrial({ product, call }: Trial): string {
  const given = Object.entries(call).filter(([, value]) => value !== undefined);
  const show = (value: unknown): string => (Array.isArray(value) ? `[${value.join(', ')}]` : String(value));
  return `on ${product}, (${given.map(([name, value]) => `${name}: ${show(value)}`).join(', ')})`;
}

function fault(trial: Trial, expected: string, error: CannError | undefined): string[] {
  return [`${showTrial(trial)} should ${expected}, but ${error ? `gave: ${error.message}` : 'was accepted'}`];
}

/** The rules have passed by the time that the library turns out to lack the op. */
function isAccepted(error: CannError | undefined): boolean {
  return !error || (error.code === 'ERR_OP_UNAVAILABLE' && !ABSENT.test(error.message));
}

export function checkValid(subject: Subject, trial: Trial): string[] {
  const error = subject.wrapperError(trial.call);
  if (isAccepted(error)) return [];
  const advice = subject.verdict(trial.call).refusal
    ? []
    : ['The definition allows this call: give it the rule that it lacks, or an example.'];
  return [...fault(trial, 'be accepted', error), ...advice];
}

export function checkAbsent(subject: Subject, trial: Trial): string[] {
  const error = subject.wrapperError(trial.call);
  return error && ABSENT.test(error.message) ? [] : fault(trial, 'find no such op', error);
}

/** Another rule may still refuse a call whose varied fact is allowed. */
export function checkFact(subject: Subject, trial: FactTrial): string[] {
  const { call, param, isAllowed, words } = trial;
  const status = subject.reported(trial.status);
  const error = subject.wrapperError(call);
  const isRefused = error?.param === param && error.status === status && error.message.includes(words);
  if (isRefused !== isAllowed || (!isAllowed && subject.isDecidedEarly(call))) return [];
  // A rule is free to word its message as a fact does.
  if (isAllowed && subject.verdict(call).refusal?.check !== undefined) return [];
  return fault(trial, `${isAllowed ? 'not ' : ''}be refused with ${status} as "${param}${words}"`, error);
}

export function checkRule(subject: Subject, trial: Trial, test: RuleTest): string[] {
  const { rule, param, message } = test;
  const status = subject.reported(test.status);
  const error = subject.wrapperError(trial.call);
  if (error?.status !== status || error.param !== param || !error.message.includes(message)) {
    return fault(trial, `be refused with ${status}, blaming ${param ?? 'no parameter'}, as "${message}"`, error);
  }
  return subject.verdict(trial.call).refusal?.check === rule ? [] : fault(trial, `be refused by rule ${rule}`, error);
}

function shapesOf(value: unknown): string {
  const bare = (member: unknown): string => {
    const { dtype, shape } = typeof member === 'string' ? parseTensor(member) : (member as Tensor);
    return printTensor({ dtype, shape });
  };
  return [value ?? []].flat().map(bare).join(', ') || 'null';
}

export function checkOutputs(actual: Arguments, trial: Trial, expected: Arguments): string[] {
  return Object.entries(expected)
    .filter(([name, written]) => name in actual && shapesOf(actual[name]) !== shapesOf(written))
    .map(
      ([name, written]) =>
        `${showTrial(trial)} should give ${name} as ${shapesOf(written)}, not ${shapesOf(actual[name])}`,
    );
}

/** Runs the op on zeros, and gives the outputs of fixed shape by name; none where the op is not computed. */
export function run(subject: Subject, { call }: Trial): Arguments {
  let result: unknown;
  const error = errorOf(() => (result = subject.run(call)));
  // An op of data-dependent shape waits for its own work, and so meets a fault at once.
  if (error && !isAccepted(error) && !isDataFault(error)) throw error;
  if (error) return {};
  const outputs = subject.spec.params.filter(({ direction }) => direction === 'out');
  const results = outputs.length === 1 ? [result] : (result as unknown[]);
  return Object.fromEntries(
    outputs.flatMap(({ name, dynamicShape }, at) => (dynamicShape ? [] : [[name, results[at]]])),
  );
}

/** Zeros do not suit every op: a division faults on them, and that is no fault of the definition. */
function isDataFault(thrown: unknown): boolean {
  return Math.floor(((thrown as CannError).status ?? 0) / 1000) === 507;
}

export async function finishRuns(): Promise<void> {
  try {
    await synchronize();
  } catch (thrown) {
    if (!isDataFault(thrown)) throw thrown;
  }
}
