// The search itself: change a call so that one rule fails, and mend whatever else then refuses it.
import type { InferredTensor } from '../../runtime/op/spec.js';
import { prod } from '../../runtime/rules/index.js';
import type { Expr } from '../expr/expr.js';
import type { Check, Op } from '../model/op.js';
import { assign } from './assign.js';
import type { Call, Calls, Setting } from './call.js';
import { attempt, FAILED } from './evaluate.js';
import { firingCondition, lengthOf } from './expressions.js';
import { Solver } from './solver.js';
import { conformed, conforms, guessPresent, MOST_ELEMENTS } from './values.js';
import { interleave, take } from './variants.js';

/** Something already brought about, which later changes must not undo. */
type Kept = readonly [condition: Expr, holds: boolean];

/** In solver steps. */
const FUEL = { valid: 20_000, proposals: 1500, repair: 600 };
/** How many tries are made, and how many of those that other rules refuse are mended. Most rules fall in the first. */
const ROUNDS = [
  { proposals: 4, repairs: 2 },
  { proposals: 40, repairs: 10 },
];
const SETBACKS_FOLLOWED = 3;
const DEEPEST_REPAIR = 60;
/** The judge's stages, in order: early rules, parameter facts, rules, inference. Each has this much room. */
const STAGE = 1 << 16;

export function appliesIn({ products, releases }: Check, { product, resolved }: Setting): boolean {
  return products?.includes(product) !== false && releases?.includes(resolved.context.release) !== false;
}

function isSmall({ verdict }: Call): boolean {
  return (verdict.outputs.flat() as (InferredTensor | null)[]).every(
    (output) => !output || prod(output.shape) <= MOST_ELEMENTS,
  );
}

export class Search {
  /** The try that got furthest through the checks, for the warning where none succeeds. */
  closest: Call | undefined;
  private readonly solver = new Solver();
  private readonly firings: Expr[] = [];
  /** The check to break; absent while looking for a valid call. */
  private target: number | undefined;

  constructor(private readonly op: Op) {}

  /** A valid call near this one that leaves the pinned parameters as they are. */
  valid(start: Call, pinned: ReadonlySet<string> = new Set()): Call | undefined {
    this.aim(undefined, pinned);
    const find = (avoidsEmpty: boolean): Call | undefined => {
      this.solver.fuel = FUEL.valid;
      this.solver.avoidsEmpty = avoidsEmpty;
      return this.repair(start, []);
    };
    // An empty tensor meets most rules, or skips them, and so tests little.
    return find(true) ?? find(false);
  }

  /** The call, with unpinned parameters changed if need be, such that the check that it breaks refuses it first. */
  completeBreaking(start: Call, target: number, pinned: ReadonlySet<string>): Call | undefined {
    this.aim(target, pinned);
    this.closest = start;
    this.solver.fuel = FUEL.valid;
    return this.fires(target, start) ? this.repair(start, [[this.firing(target), true]]) : undefined;
  }

  /** A call near this valid one that the target check is the first to refuse. */
  breaking(valid: Call, target: number): Call | undefined {
    this.aim(target, new Set());
    const { solver } = this;
    const firing = this.firing(target);
    const proposals = solver.achieve(firing, true, valid);
    let isAimless = true;
    for (const round of ROUNDS) {
      const blocked: Call[] = [];
      solver.fuel = FUEL.proposals;
      while (blocked.length < round.proposals) {
        const { done, value } = proposals.next();
        if (done) break;
        if (this.isGoal(value)) return value;
        blocked.push(value);
        isAimless = false;
      }
      for (const call of take(round.repairs, this.mostVaried(blocked))) {
        solver.fuel = FUEL.repair;
        const found = this.repair(call, [[firing, true]]);
        if (found) return found;
      }
    }
    // A rule also refuses a call for which one of its functions has no answer.
    solver.fuel = isAimless ? FUEL.repair : 0;
    for (const call of solver.perturb(firing, valid)) {
      if (this.fires(target, call) && this.isGoal(call)) return call;
    }
    return undefined;
  }

  /** Tries that different rules stand in the way of are likelier to include one that can be mended. */
  private mostVaried(calls: readonly Call[]): Calls {
    const byObstacle = new Map<number, Call[]>();
    for (const call of calls)
      byObstacle.set(this.progress(call), [...(byObstacle.get(this.progress(call)) ?? []), call]);
    return interleave([...byObstacle.values()]);
  }

  private aim(target: number | undefined, pinned: ReadonlySet<string>): void {
    this.target = target;
    this.closest = undefined;
    this.solver.pinned = pinned;
    this.solver.avoidsEmpty = false;
    this.solver.ignoresFacts = target !== undefined && this.op.checks[target].first;
  }

  private firing(check: number): Expr {
    return (this.firings[check] ??= firingCondition(this.op.checks[check]));
  }

  private fires(check: number, call: Call): boolean {
    return appliesIn(this.op.checks[check], call.setting) && attempt(this.firing(check), call) !== false;
  }

  private isGoal(call: Call): boolean {
    const { refusal } = call.verdict;
    if (this.target === undefined ? !refusal && isSmall(call) : refusal?.check === this.target) return true;
    if (!this.closest || this.progress(call) > this.progress(this.closest)) this.closest = call;
    return false;
  }

  /** How far through the judge a call gets. */
  private progress(call: Call): number {
    const { refusal } = call.verdict;
    if (!refusal) return 4 * STAGE;
    if (refusal.check !== undefined) return (this.op.checks[refusal.check].first ? 0 : 2 * STAGE) + refusal.check;
    const index = call.indexOf(refusal.param ?? '');
    const { name, direction } = call.params[index];
    if (direction !== 'out') return STAGE + index;
    return call.read(name) === undefined ? 3 * STAGE + index : STAGE + call.params.length + index;
  }

  /** The check that ends the checking too soon, if one does. */
  private obstacle(call: Call): number | undefined {
    if (this.target === undefined || this.progress(call) < 3 * STAGE) return call.verdict.refusal?.check;
    const accepting = this.op.checks.findIndex(({ kind }, check) => kind === 'accept' && this.fires(check, call));
    return accepting < 0 ? undefined : accepting;
  }

  private repair(call: Call, kept: readonly Kept[], depth = 0): Call | undefined {
    if (this.isGoal(call)) return call;
    if (depth === DEEPEST_REPAIR || this.solver.fuel-- <= 0) return undefined;
    const check = this.obstacle(call);
    const mended: readonly Kept[] = check === undefined ? kept : [...kept, [this.firing(check), false]];
    const setbacks: Call[] = [];
    for (const next of check === undefined ? this.mendFacts(call) : this.mendCheck(call, check)) {
      if (next === call || !mended.every(([condition, holds]) => (attempt(condition, next) !== false) === holds))
        continue;
      if (this.isGoal(next)) return next;
      const gain = this.progress(next) - this.progress(call);
      const found = gain > 0 && this.repair(next, mended, depth + 1);
      if (found) return found;
      if ((gain < 0 || (gain === 0 && check !== undefined)) && setbacks.push(next) === SETBACKS_FOLLOWED) break;
    }
    for (const next of setbacks) {
      const found = this.repair(next, mended, depth + 1);
      if (found) return found;
    }
    return undefined;
  }

  private *mendCheck(call: Call, check: number): Calls {
    // An output that was given for an earlier try may no longer suit the inputs.
    for (const [index, { name, inference }] of this.op.params.entries()) {
      if (inference && call.args[index] && !this.solver.pinned.has(name)) yield call.with(index, undefined);
    }
    yield* this.solver.achieve(this.firing(check), false, call);
  }

  /** Mends a dtype, rank or format, or an output that cannot be inferred. */
  private *mendFacts(call: Call): Calls {
    const { solver } = this;
    const index = call.indexOf(call.verdict.refusal?.param ?? '');
    if (index < 0) return;
    const param = call.params[index];
    const model = this.op.params[index];
    const value = call.read(param.name);
    const fitting = value === undefined || value === null ? guessPresent(param, model) : conformed(param, value);
    if (call.args[index] === undefined && model.inference) {
      const { shape, dtype } = model.inference;
      if (value === undefined || Array.isArray(value)) {
        yield* take(60, solver.perturb(value === undefined && attempt(dtype, call) !== FAILED ? shape : dtype, call));
      } else {
        const wanted = fitting as InferredTensor;
        const steps = [
          (from: Call) => take(2, assign(solver, dtype, wanted.dtype, from)),
          (from: Call) => take(2, assign(solver, lengthOf(shape), wanted.shape.length, from)),
        ];
        yield* solver.chain(steps, call);
      }
    }
    if (!solver.pinned.has(param.name) && conforms(param, fitting)) yield call.with(index, fitting);
  }
}
