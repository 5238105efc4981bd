// Runs the generated tests of the single-op API. A call is put as a compilation of descriptors, which needs no memory.
import { TensorDesc } from '../runtime/aclop/tensor-desc.js';
import { judgeSingleOp, singleOpSpecOf, singleOpStatus, type SingleOpSpec } from '../runtime/aclop/typed.js';
import { backend } from '../runtime/backend/backend.js';
import { configure, type Settings } from '../runtime/config.js';
import { CannError } from '../runtime/errors.js';
import type { InferredTensor } from '../runtime/op/spec.js';
import { NOT_SIMULATED } from '../runtime/statuses.js';
import type { Arguments, OpTests, RuleTest } from './op-tests.js';
import { parseTensor, printTensor } from './sketch.js';
import { canEnter, enter, isSimulated } from './stage.js';
import { Trials, type FactTrial, type Trial } from './trials.js';
import { report, type TestRunner } from './validator.js';
import { checkOutputs, showTrial } from './wrapper-checks.js';

/** The wrapper of any op of the single-op API. */
export interface AnySingleOp {
  compile(args: never, options: never): Promise<void>;
}

/** The types that the simulator checks itself, without the definitions. */
const SIMULATED = new Set(['Add', 'Cast', 'Lerp', 'MatMul', 'NonZero', 'ReduceSum', 'Reshape', 'Roll', 'Unique']);

function isAccepted(error: CannError | undefined): boolean {
  return !error || error.status === NOT_SIMULATED;
}

function fault(trial: Trial, expected: string, error: CannError | undefined): string[] {
  return [`${showTrial(trial)} should ${expected}, but ${error ? `gave: ${error.message}` : 'was accepted'}`];
}

class SingleOpSuite {
  private readonly spec: SingleOpSpec;
  private readonly trials: Trials;

  constructor(
    private readonly runner: TestRunner,
    private readonly type: string,
    private readonly op: AnySingleOp,
    private readonly tests: OpTests,
  ) {
    this.spec = singleOpSpecOf(op);
    this.trials = new Trials(tests, this.spec.params);
  }

  declare(): void {
    const { runner, tests, trials } = this;
    const home = trials.base(tests.product);
    const dtypes = trials.products.flatMap((product) => [...trials.dtypes(product)]);
    const forms = [...trials.forms(tests.product)];
    const absent = trials.otherProducts.map((product) => trials.base(product));
    const rules = tests.rules ?? [];
    this.test('accepts a valid call', trials.valid(), async (trial) => {
      const error = await this.errorOf(trial.call, 'always');
      return isAccepted(error) ? [] : fault(trial, 'be accepted', error);
    });
    this.test('infers its outputs', [home], async (trial) =>
      checkOutputs(this.inferred(trial.call), trial, tests.outputs ?? {}),
    );
    this.test('exists on no other product', absent, async (trial) => {
      const error = await this.errorOf(trial.call, 'always');
      return error?.code === 'ERR_OP_UNAVAILABLE' && !isAccepted(error) ? [] : fault(trial, 'find no such op', error);
    });
    this.test('takes just its dtypes on each product', dtypes, (trial) => this.checkFact(trial));
    this.test('refuses missing arguments, and other ranks and formats', forms, (trial) => this.checkFact(trial));
    for (const rule of rules) {
      this.test(`rule ${rule.rule}: ${rule.message}`, [trials.rule(rule)], (trial) => this.checkRule(trial, rule));
    }
    for (const id of tests.untested ?? []) runner.test.todo(`breaks the rule ${id}`);
    if (isSimulated() && !SIMULATED.has(this.type)) return;
    const varied = [...dtypes, ...forms.filter(({ call, param }) => call[param] !== null)];
    const shared = trials.products.flatMap((product) => [...trials.sharedDtypes(product)]);
    const all = [...trials.valid(), ...varied, ...shared, ...rules.map((rule) => trials.rule(rule))];
    this.test('agrees with the library', all, (trial) => this.checkLibrary(trial));
  }

  private test<T extends Trial>(name: string, trials: readonly T[], check: (trial: T) => Promise<string[]>): void {
    if (trials.length === 0) return;
    this.runner.test(name, async (context) => {
      const possible = trials.filter((trial) => canEnter(trial));
      if (possible.length === 0) return context.skip('it needs another product');
      const { product, release } = backend();
      const faults: string[] = [];
      try {
        for (const trial of possible) {
          enter(trial);
          faults.push(...(await check(trial)));
        }
      } finally {
        enter({ product, release });
      }
      report(faults);
    });
  }

  /** The call as a program writes it. An attribute that rules cannot read is a list, and goes empty. */
  private written(call: Arguments): [args: Arguments, out: unknown] {
    const { params, attrs } = this.spec;
    const values = new Map<string, unknown>(
      Object.keys(attrs).flatMap((name) => (attrs[name].required ? [[name, []]] : [])),
    );
    const outputs: unknown[] = [];
    for (const { name, kind, direction } of params) {
      const text = Object.hasOwn(call, name) ? call[name] : undefined;
      const sketch = kind === 'tensor' && text ? parseTensor(text) : undefined;
      const value = sketch ? new TensorDesc({ dtype: sketch.dtype, shape: sketch.shape, format: sketch.format }) : text;
      if (direction === 'out') outputs.push(value);
      else values.set(name, value);
    }
    return [Object.fromEntries(values), outputs.length === 1 ? outputs[0] : outputs];
  }

  private async errorOf(call: Arguments, checks: Settings['checks']): Promise<CannError | undefined> {
    const [args, out] = this.written(call);
    const earlier = configure({ checks });
    const compiled = this.op.compile(args as never, { out } as never);
    configure(earlier);
    try {
      await compiled;
      return undefined;
    } catch (thrown) {
      if (thrown instanceof CannError) return thrown;
      throw thrown;
    }
  }

  private verdict(call: Arguments): ReturnType<typeof judgeSingleOp> {
    return judgeSingleOp(this.type, this.op, ...this.written(call));
  }

  private inferred(call: Arguments): Arguments {
    const outputs = (this.verdict(call)?.outputs ?? []) as (InferredTensor | undefined)[];
    return Object.fromEntries(
      this.spec.params.flatMap(({ name }, at) => (outputs[at] ? [[name, printTensor(outputs[at])]] : [])),
    );
  }

  private async checkFact(trial: FactTrial): Promise<string[]> {
    const { call, param, isAllowed, words } = trial;
    // An output that is null is not one that is missing.
    if (call[param] === null && this.spec.params.some(({ name, direction }) => name === param && direction === 'out'))
      return [];
    const error = await this.errorOf(call, 'always');
    const isRefused =
      error?.param === param && error.status === singleOpStatus(trial.status) && error.message.includes(words);
    return isRefused === isAllowed
      ? fault(trial, `${isAllowed ? 'not ' : ''}be refused as "${param}${words}"`, error)
      : [];
  }

  private async checkRule(trial: Trial, { status, param, message }: RuleTest): Promise<string[]> {
    const error = await this.errorOf(trial.call, 'always');
    const isRefused =
      error?.status === singleOpStatus(status) && error.param === param && error.message.includes(message);
    return isRefused ? [] : fault(trial, `be refused, blaming ${param ?? 'no parameter'}, as "${message}"`, error);
  }

  /** With every output given and `checks: 'on-error'`, only the library can refuse a compilation. */
  private async checkLibrary(trial: Trial): Promise<string[]> {
    const given = Object.entries(trial.call).filter(([, value]) => value !== undefined);
    const call = { ...this.tests.outputs, ...this.inferred(trial.call), ...Object.fromEntries(given) };
    const refusal = this.verdict(trial.call)?.refusal;
    const error = await this.errorOf(call, 'on-error');
    if (isAccepted(error) === !refusal) return [];
    return fault(
      { ...trial, call },
      refusal ? `be refused by the library (${refusal.message})` : 'suit the library',
      error,
    );
  }
}

/** Gives the function with which a generated test file declares each single op's tests. */
export function singleOpValidator(runner: TestRunner): (type: string, op: AnySingleOp, tests: OpTests) => void {
  return (type, op, tests) => {
    runner.describe(`aclop ${type}`, () => new SingleOpSuite(runner, type, op, tests).declare());
  };
}
