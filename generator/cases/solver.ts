// Proposes changes to a call that give a condition the wanted outcome.
import { has, range, same } from '../../runtime/rules/index.js';
import { childrenOf, type Expr } from '../expr/expr.js';
import { assign } from './assign.js';
import type { Call, Calls } from './call.js';
import { proposeForm, proposeRow } from './data-checks.js';
import { attempt, FAILED, operate } from './evaluate.js';
import { bodyFor, equal, isPlace, itemOf, lengthOf, readsArguments, type Node } from './expressions.js';
import { guessPresent } from './values.js';
import { interleave, take, variants, where } from './variants.js';

const ITEMS_TRIED = 6;
const FIRST_STEPS_TRIED = 12;

export class Solver {
  /** The steps that are left. Counting them, not time, keeps the outcome the same on every machine. */
  fuel = 0;
  /** Parameters that must keep their values. */
  pinned: ReadonlySet<string> = new Set();
  /** Whether arguments may have dtypes, ranks and formats that their parameters do not take. */
  ignoresFacts = false;
  /** Whether tensors must keep at least one element. */
  avoidsEmpty = false;

  /** Calls near this one for which the condition has the wanted outcome. */
  *achieve(condition: Expr, wanted: boolean, call: Call): Generator<Call> {
    if (attempt(condition, call) === wanted) return yield call;
    if (this.fuel-- <= 0 || !readsArguments(condition)) return;
    for (const next of this.propose(condition, wanted, call)) {
      if (attempt(condition, next) === wanted) yield next;
    }
  }

  /** Applies each step to the outcomes of the one before. */
  *chain(steps: readonly ((call: Call) => Calls)[], call: Call, from = 0): Generator<Call> {
    if (from === steps.length) return yield call;
    for (const next of steps[from](call)) {
      if (this.fuel <= 0) return;
      yield* this.chain(steps, next, from + 1);
    }
  }

  private all(goals: readonly (readonly [Expr, boolean])[], call: Call): Calls {
    return this.chain(
      goals.map(
        ([condition, wanted]) =>
          (from: Call) =>
            this.achieve(condition, wanted, from),
      ),
      call,
    );
  }

  private propose(expr: Expr, wanted: boolean, call: Call): Calls {
    switch (expr.kind) {
      case 'unary':
        return this.achieve(expr.operand, !wanted, call);
      case 'binary':
        if (expr.operator === '&&' || expr.operator === '||') return this.logical(expr, wanted, call);
        return this.compare(expr, wanted, call);
      case 'conditional': {
        const holds = attempt(expr.test, call) === true;
        const by = (outcome: boolean): Calls =>
          this.all(
            [
              [expr.test, outcome],
              [outcome ? expr.then : expr.otherwise, wanted],
            ],
            call,
          );
        return interleave([by(holds), by(!holds)]);
      }
      case 'method':
        if (expr.name === 'every' || expr.name === 'some') return this.quantify(expr, wanted, call);
        return expr.object.type === 'string' ? this.matchText(expr, call) : this.include(expr, wanted, call);
      case 'call':
        if (expr.name === 'fitsRow') return proposeRow(this, expr, wanted, call);
        if (expr.name === 'fitsForm' && wanted) return proposeForm(this, expr, call);
        return expr.name === 'given' ? this.give(expr.args[0], wanted, call) : this.explore(expr, call);
      default:
        return assign(this, expr, wanted, call);
    }
  }

  private logical({ operator, left, right }: Node<'binary'>, wanted: boolean, call: Call): Calls {
    // The left side comes again, in case bringing about the right one undid it.
    if ((operator === '&&') === wanted)
      return this.all(
        [
          [left, wanted],
          [right, wanted],
          [left, wanted],
        ],
        call,
      );
    return interleave([this.achieve(right, wanted, call), this.achieve(left, wanted, call)]);
  }

  private *give(expr: Expr, wanted: boolean, call: Call): Calls {
    if (expr.kind !== 'param') return;
    if (!wanted) return yield* assign(this, expr, null, call);
    const index = call.indexOf(expr.name);
    const model = call.setting.op.params[index];
    if (model.inference?.when && !this.pinned.has(expr.name)) {
      yield* take(2, this.achieve(model.inference.when, true, call.with(index, undefined)));
    }
    yield* assign(this, expr, guessPresent(call.params[index], model), call);
  }

  private *compare(expr: Node<'binary'>, wanted: boolean, call: Call): Calls {
    const { operator, left, right } = expr;
    const values = [attempt(left, call), attempt(right, call)];
    const toward = (side: Expr, at: number): Calls => {
      const other = values[1 - at];
      if (other === FAILED || !readsArguments(side)) return [];
      if (operator === (wanted ? '===' : '!==')) return this.assignAny(side, [other], call);
      const holds = (value: unknown): boolean =>
        operate(operator, ...((at === 0 ? [value, other] : [other, value]) as [number, number])) === wanted;
      const near = typeof other === 'number' ? [other, other + 1, other - 1, Math.ceil(other), Math.floor(other)] : [];
      return this.assignAny(side, where(new Set([...near, ...variants(side.type, values[at])]), holds), call);
    };
    yield* interleave([toward(left, 0), toward(right, 1)]);
    // A side that indexes past a list's end, or that fails, has no value to aim at.
    const isAimless = values.some((value) => value === FAILED || Number.isNaN(value));
    if (isAimless || !isPlace(left) || !isPlace(right)) yield* this.perturb(expr, call);
  }

  *assignAny(expr: Expr, values: Iterable<unknown>, call: Call): Calls {
    for (const value of values) {
      if (this.fuel <= 0) return;
      yield* take(4, assign(this, expr, value, call));
    }
  }

  private *quantify(expr: Node<'method'>, wanted: boolean, call: Call, mayResize = true): Calls {
    const list = attempt(expr.object, call);
    if (!Array.isArray(list)) return yield* this.perturb(expr.object, call);
    const needsAll = (expr.name === 'every') === wanted;
    const positions = range(needsAll ? list.length : Math.min(list.length, ITEMS_TRIED));
    const goals = positions.map((index) => [bodyFor(expr, index), wanted] as const);
    if (needsAll) yield* this.all(goals, call);
    else yield* interleave(goals.map(([body]) => this.achieve(body, wanted, call)));
    if (!mayResize) return;
    const lengths = needsAll ? [list.length - 1, 0] : [list.length + 1, list.length + 2];
    for (const next of this.assignAny(lengthOf(expr.object), lengths, call)) {
      yield* attempt(expr, next) === wanted ? [next] : this.quantify(expr, wanted, next, false);
    }
  }

  private *include(expr: Node<'method'>, wanted: boolean, call: Call): Calls {
    const {
      object,
      args: [sought],
    } = expr;
    const list = attempt(object, call);
    if (!Array.isArray(list)) return yield* this.perturb(object, call);
    if (wanted) {
      const positions = readsArguments(object) ? range(Math.min(list.length, ITEMS_TRIED)) : [];
      const items = positions.map((index) => this.achieve(equal(itemOf(object, index), sought), true, call));
      yield* interleave([this.assignAny(sought, list, call), ...items]);
    } else {
      const beyond =
        sought.type === 'number' ? [Math.max(...list) + 1, Math.min(...list) - 1, ...list.map((item) => item + 1)] : [];
      const others = [...beyond, ...variants(sought.type, attempt(sought, call))];
      yield* this.assignAny(
        sought,
        where(others, (value) => !has(list, value)),
        call,
      );
    }
    yield* this.perturb(expr, call);
  }

  private *matchText(expr: Node<'method'>, call: Call): Calls {
    const [text, part] = [attempt(expr.object, call), attempt(expr.args[0], call)];
    yield* this.perturb(expr.object, call);
    if (typeof text === 'string' && typeof part === 'string') {
      yield* this.assignAny(expr.object, [text + part, part + text, text.replaceAll(part, '')], call);
    }
  }

  /** For a function that cannot be solved: every small change, and then pairs of them. */
  private *explore(expr: Expr, call: Call): Calls {
    const firstSteps: Call[] = [];
    for (const next of this.perturb(expr, call)) {
      if (firstSteps.length < FIRST_STEPS_TRIED) firstSteps.push(next);
      yield next;
    }
    for (const first of firstSteps) yield* this.perturb(expr, first);
  }

  /** Calls that differ from this one in one thing that the expression reads. */
  *perturb(expr: Expr, call: Call): Calls {
    if (!readsArguments(expr) || this.fuel-- <= 0) return;
    if (expr.kind === 'call' && expr.name === 'given')
      return yield* this.give(expr.args[0], !attempt(expr, call), call);
    if (isPlace(expr)) return yield* this.vary(expr, call);
    if (expr.kind === 'method' && expr.name === 'slice' && isPlace(expr.object)) {
      return yield* interleave([this.vary(expr, call), this.perturb(expr.args[0], call), this.vary(expr.object, call)]);
    }
    if (expr.kind === 'conditional') {
      const holds = attempt(expr.test, call) === true;
      return yield* interleave([
        this.perturb(holds ? expr.then : expr.otherwise, call),
        take(3, this.achieve(expr.test, !holds, call)),
      ]);
    }
    const hasLambda = expr.kind === 'method' && expr.args[0]?.kind === 'lambda';
    const parts = hasLambda ? [bodyFor(expr, 0), expr.object] : childrenOf(expr);
    if (expr.kind === 'call') yield* this.copyBetween(parts, call);
    yield* interleave(parts.map((part) => this.perturb(part, call)));
  }

  /** Gives one argument of a function the value of another. */
  private *copyBetween(args: readonly Expr[], call: Call): Calls {
    const spread = args.flatMap((arg) => {
      const list = arg.kind === 'spread' && attempt(arg.list, call);
      if (arg.kind !== 'spread') return [arg];
      return range(Array.isArray(list) ? Math.min(list.length, ITEMS_TRIED) : 0).map((index) =>
        itemOf(arg.list, index),
      );
    });
    const values = spread.map((arg) => attempt(arg, call));
    for (const [at, arg] of spread.entries()) {
      const others = values.filter(
        (value, from) => spread[from].type === arg.type && value !== FAILED && !same(value, values[at]),
      );
      if (readsArguments(arg)) yield* this.assignAny(arg, others.slice(0, 2), call);
    }
  }

  private *vary(place: Expr, call: Call): Calls {
    const current = attempt(place, call);
    const choices = place.kind === 'param' && call.setting.op.params[call.indexOf(place.name)].choices;
    const values = interleave([choices || [], variants(place.type, current)]);
    yield* this.assignAny(
      place,
      where(values, (value) => !same(value, current)),
      call,
    );
    if (Array.isArray(current) && place.type !== 'number[]') {
      yield* this.assignAny(lengthOf(place), [current.length + 1, current.length - 1, 0], call);
    }
    if (place.kind === 'index') yield* this.perturb(place.index, call);
  }
}
