// Proposes changes for the checks that come from named sizes and from rows of dtypes.
import { ABSENT, readTable, rowsByDistance } from '../../runtime/rules/dtype-rows.js';
import { range } from '../../runtime/rules/index.js';
import { ANY_AXES } from '../../runtime/rules/sizes.js';
import { isGiven, memberOf } from '../expr/build.js';
import type { Expr } from '../expr/expr.js';
import { constantOf } from '../expr/types.js';
import { assign, assignAll, type Solver } from './assign.js';
import type { Call, Calls } from './call.js';
import { attempt } from './evaluate.js';
import { itemOf, type Node } from './expressions.js';
import type { Assignment } from './inverses.js';
import { DTYPE_CHOICES, filled, resized } from './values.js';
import { interleave, take } from './variants.js';

type Wanted = number | readonly number[];

const ROWS_TRIED = 24;

/** The shape nearest to this one that fits the form. */
function fitted(shape: readonly number[], form: readonly Wanted[]): number[] {
  const gap = form.indexOf(ANY_AXES);
  const fixed = form.filter((wanted) => wanted !== ANY_AXES);
  const axes = gap < 0 ? fixed : fixed.toSpliced(gap, 0, ...filled(NaN, shape.length - fixed.length));
  return resized(shape, axes.length).map((size, axis) => {
    const options = [axes[axis]].flat();
    return options.some((option) => option === size || Number.isNaN(option)) ? size : options[0];
  });
}

/** Gives the tensor the form's sizes, or else the form the tensor's. */
export function* proposeForm(solver: Solver, expr: Node<'call'>, call: Call): Calls {
  const [shapeExpr, formExpr] = expr.args;
  const refit = (from: Call): Calls => {
    const [shape, form] = expr.args.map((arg) => attempt(arg, from));
    return Array.isArray(shape) && Array.isArray(form) ? assign(solver, shapeExpr, fitted(shape, form), from) : [];
  };
  // A new rank moves the axes that the form's own names are read from.
  yield* solver.chain([refit, refit], call);
  const [shape, form] = expr.args.map((arg) => attempt(arg, call));
  if (!Array.isArray(shape) || !Array.isArray(form) || formExpr.kind !== 'list') return;
  if (shape.length !== form.length || formExpr.items.some(({ kind }) => kind === 'spread')) return;
  const wanted = fitted(shape, form);
  const misfits = formExpr.items.flatMap((item, axis): Assignment[] =>
    wanted[axis] === shape[axis] ? [] : [[item.kind === 'list' ? item.items[0] : item, shape[axis]]],
  );
  yield* assignAll(solver, [misfits], call);
}

/** Calls in which a column's parameter has this dtype, or is absent. */
function* withDtype(solver: Solver, param: Expr, dtype: string, call: Call): Calls {
  if (dtype === ABSENT) return yield* assign(solver, param, null, call);
  for (const given of take(1, solver.achieve(isGiven(param), true, call))) {
    const value = attempt(param, given);
    const holders = Array.isArray(value) ? range(value.length).map((index) => itemOf(param, index)) : [param];
    const places = holders.map((holder) => (holder.type === 'dtype' ? holder : memberOf(holder, 'dtype', 'dtype')));
    yield* take(1, assignAll(solver, [places.map((place): Assignment => [place, dtype])], given));
  }
}

export function* proposeRow(solver: Solver, { args }: Node<'call'>, wanted: boolean, call: Call): Calls {
  const [table, ...params] = args;
  const text = String(constantOf(table));
  const { rows } = readTable(text);
  const withAny = function* (at: number, dtypes: readonly string[], from: Call): Calls {
    for (const dtype of dtypes) yield* withDtype(solver, params[at], dtype, from);
  };
  if (!wanted) {
    // A dtype from another row passes the parameter's own dtypes, and so reaches this check.
    const dtypesAt = (at: number): string[] => [
      ...new Set([...rows.flatMap((row) => row[at] ?? []), ...DTYPE_CHOICES]),
    ];
    return yield* interleave(params.map((_, at) => withAny(at, dtypesAt(at), call)));
  }
  const valuesIn = (from: Call): never[] => params.map((param) => attempt(param, from) as never);
  for (const { row } of rowsByDistance(text, valuesIn(call)).slice(0, ROWS_TRIED)) {
    // An inferred output follows the inputs, so each column is looked at only when its turn comes.
    const steps = params.map((_, at) => (from: Call): Calls => {
      const misses = rowsByDistance(text, valuesIn(from)).find((other) => other.row === row)?.misses;
      return misses?.includes(at) ? take(2, withAny(at, rows[row][at] ?? [], from)) : [from];
    });
    yield* solver.chain(steps, call);
  }
}
