// Declares an op's tests to a test runner.
import { backend } from '../runtime/backend/backend.js';
import { configure } from '../runtime/config.js';
import { scope } from '../runtime/memory/scope.js';
import type { AnyOp } from '../runtime/op/bind.js';
import { checkLibrary } from './library-check.js';
import type { OpTests } from './op-tests.js';
import { canEnter, enter, isSimulated } from './stage.js';
import { SingleOpSubject, type AnySingleOp } from './single-op.js';
import type { Subject } from './subject.js';
import { Trials, type Trial } from './trials.js';
import { TwoPhaseSubject } from './two-phase.js';
import { TensorPool } from './values.js';
import { checkAbsent, checkFact, checkOutputs, checkRule, checkValid, finishRuns, run } from './wrapper-checks.js';

type Body = (context: { skip(note?: string): void }) => void | Promise<void>;

/** The part of vitest that is used. It is passed in, so that this package does not depend on it. */
export interface TestRunner {
  describe(name: string, body: () => void): unknown;
  readonly test: { (name: string, body: Body): unknown; todo(name: string): unknown };
  afterAll(body: () => void): unknown;
}

const MOST_FAULTS_SHOWN = 40;
const NOT_HERE = 'it needs another product or release';

function report(faults: readonly string[]): void {
  if (faults.length === 0) return;
  const more = faults.length > MOST_FAULTS_SHOWN ? [`and ${faults.length - MOST_FAULTS_SHOWN} more`] : [];
  throw new Error([...faults.slice(0, MOST_FAULTS_SHOWN), ...more].join('\n'));
}

class OpSuite {
  private readonly trials: Trials;

  constructor(
    private readonly runner: TestRunner,
    private readonly subject: Subject,
    private readonly tests: OpTests,
  ) {
    this.trials = new Trials(tests, subject.spec.params);
  }

  declare(): void {
    const { runner, subject, tests, trials } = this;
    const home = trials.base(tests.product);
    if (tests.guessedOn?.includes(tests.product)) runner.test.todo('accepts a valid call');
    else {
      this.test(
        'accepts a valid call',
        () => trials.valid(),
        (trial) => checkValid(subject, trial),
      );
      if (tests.outputs)
        this.test(
          'infers its outputs',
          () => [home],
          (trial) => checkOutputs(subject.inferred(trial.call), trial, tests.outputs ?? {}),
        );
      runner.test('runs', (context) => this.runOnZeros(home, context));
    }
    if (trials.otherProducts.length > 0) {
      this.test(
        'exists on no other product',
        () => trials.otherProducts.map((product) => trials.base(product)),
        (trial) => checkAbsent(subject, trial),
      );
    }
    const facts = Object.values(tests.params);
    if (facts.some(({ dtypes }) => dtypes)) {
      this.test(
        'takes just its dtypes on each product',
        () => trials.products.flatMap((product) => [...trials.dtypes(product)]),
        (trial) => checkFact(subject, trial),
      );
    }
    if (facts.some((fact) => fact.null ?? fact.ranks ?? fact.formats)) {
      this.test(
        'refuses null pointers, and other ranks and formats',
        () => [...trials.forms(this.nearestProduct())],
        (trial) => checkFact(subject, trial),
      );
    }
    for (const rule of tests.rules ?? []) {
      this.test(
        `rule ${rule.rule}: ${rule.message}`,
        () => [trials.rule(rule)],
        (trial) => checkRule(subject, trial, rule),
      );
    }
    for (const id of tests.untested ?? []) runner.test.todo(`breaks the rule ${id}`);
    if (!isSimulated() || subject.isCheckedBySimulator())
      runner.test('agrees with the library', (context) => this.compareWithLibrary(context));
  }

  private nearestProduct(): Trial['product'] {
    const installed = backend().product;
    return !isSimulated() && this.trials.products.includes(installed) ? installed : this.tests.product;
  }

  private test<T extends Trial>(name: string, list: () => readonly T[], check: (trial: T) => string[]): void {
    this.runner.test(name, (context) => {
      const possible = list().filter((trial) => canEnter(trial, this.subject.spec.releases));
      if (possible.length === 0) return context.skip(NOT_HERE);
      report(this.faultsIn(possible, check));
    });
  }

  private faultsIn<T extends Trial>(trials: readonly T[], check: (trial: T) => string[]): string[] {
    const { product, release } = backend();
    const earlier = configure({ checks: 'always' });
    try {
      return trials.flatMap((trial) => {
        if (!this.subject.canBeWritten(trial.call)) return [];
        enter({ product: trial.product, release: trial.release ?? release });
        return scope(() => check(trial));
      });
    } finally {
      configure(earlier);
      enter({ product, release });
    }
  }

  private async runOnZeros(home: Trial, context: Parameters<Body>[0]): Promise<void> {
    // Zeros can fault an op, and on an NPU a fault outlasts the test.
    if (!isSimulated()) return context.skip('it runs on the simulator alone');
    const faults = this.faultsIn([home], (trial) =>
      checkOutputs(run(this.subject, trial), trial, this.tests.outputs ?? {}),
    );
    await finishRuns();
    report(faults);
  }

  /** On an NPU every rule's call is made, whichever product it was found for: both sides judge it as installed. */
  private compareWithLibrary(context: Parameters<Body>[0]): void {
    const { subject, tests, trials } = this;
    const products = isSimulated() ? trials.products : [backend().product];
    const present = products.filter((product) => trials.products.includes(product));
    const all = [
      ...(isSimulated() ? [...trials.products, ...trials.otherProducts] : products).map((product) =>
        trials.base(product),
      ),
      ...present.flatMap((product) => [
        ...trials.dtypes(product),
        ...trials.sharedDtypes(product),
        ...trials.forms(product),
      ]),
      ...(present.length > 0 ? (tests.rules ?? []) : []).map((rule) => trials.rule(rule)),
    ];
    if (!subject.isInLibrary()) return context.skip('the installed library lacks the op');
    const here = isSimulated() ? all : all.map((trial) => ({ ...trial, product: products[0] }));
    report(this.faultsIn(here, (trial) => checkLibrary(subject, trial, tests.outputs ?? {})));
  }
}

/** Gives the function with which a generated test file declares each op's tests. */
export function validator(runner: TestRunner): (symbol: string, op: AnyOp, tests: OpTests) => void {
  const pool = new TensorPool();
  runner.afterAll(() => pool.dispose());
  return (symbol, op, tests) => {
    runner.describe(symbol, () => new OpSuite(runner, new TwoPhaseSubject(symbol, op, pool.source), tests).declare());
  };
}

/** The same, for ops of the single-op API. */
export function singleOpValidator(runner: TestRunner): (type: string, op: AnySingleOp, tests: OpTests) => void {
  return (type, op, tests) => {
    runner.describe(`aclop ${type}`, () => new OpSuite(runner, new SingleOpSubject(type, op), tests).declare());
  };
}
