// Works a wanted value back through an expression, to the arguments that would give it.
import type { RuleValue } from '../../runtime/op/spec.js';
import { axis, range, same } from '../../runtime/rules/index.js';
import type { Dtype } from '../../runtime/vocabulary/dtypes.js';
import { isScalarValue, LAYOUTS, plainScalar, type ScalarSketch, type TensorSketch } from '../../validation/sketch.js';
import type { Expr } from '../expr/expr.js';
import type { Call, Calls } from './call.js';
import { attempt, FAILED } from './evaluate.js';
import { bodyFor, itemOf, lengthOf, numberLiteral, type Node } from './expressions.js';
import { invertArithmetic, invertFunction, type Assignment } from './inverses.js';
import { canPass, conforms, filled, guessMember, inAllowedFormat, isCount, LONGEST_LIST, MOST_AXES } from './values.js';
import { hasEmptyTensor, resized, tensorSketch, tensorValue, USUAL_SIZE, type TensorValue } from './values.js';
import { interleave, take } from './variants.js';

/** What assigning needs of the solver, which assigns in turn. */
export interface Solver {
  fuel: number;
  readonly pinned: ReadonlySet<string>;
  readonly ignoresFacts: boolean;
  readonly avoidsEmpty: boolean;
  achieve(condition: Expr, wanted: boolean, call: Call): Calls;
  chain(steps: readonly ((call: Call) => Calls)[], call: Call): Calls;
}

/** The position of the parameter whose tensors, scalars or numbers the expression picks from, or -1. */
function ownerOf(expr: Expr, call: Call): number {
  if (expr.kind === 'param') return call.indexOf(expr.name);
  if (expr.kind === 'conditional') return ownerOf(attempt(expr.test, call) === true ? expr.then : expr.otherwise, call);
  if (expr.kind !== 'index' && expr.kind !== 'method') return -1;
  const at = expr.kind === 'index' && attempt(expr.index, call);
  const picked = typeof at === 'number' && expr.object.kind === 'list' && itemOf(expr.object, at);
  return ownerOf(picked && picked.kind !== 'index' ? picked : expr.object, call);
}

function tensorChanges({ shape }: TensorValue, name: string, value: unknown): Partial<TensorSketch>[] {
  const shapes = (list: (readonly number[])[]): Partial<TensorSketch>[] => list.map((sizes) => ({ shape: sizes }));
  const oneAxis = (size: number, rest: readonly number[]): number[][] =>
    rest.length === 0 ? [[size]] : rest.map((_, back) => rest.with(rest.length - 1 - back, size));
  switch (name) {
    case 'rank': {
      if (!isCount(value, MOST_AXES)) return [];
      const atFront = resized(shape, value);
      const atEnd = resized(shape.toReversed(), value).reverse();
      return shapes(same(atFront, atEnd) ? [atFront] : [atFront, atEnd]);
    }
    case 'numel':
      return shapes(oneAxis(value as number, value === 0 ? shape : filled(1, shape.length)));
    case 'empty':
      return shapes(value ? oneAxis(0, shape) : [shape.map((size) => size || USUAL_SIZE)]);
    case 'contiguous':
    case 'strides':
      return [undefined, ...LAYOUTS].map((layout) => ({ layout }));
    default:
      return [{ [name]: value }];
  }
}

function resizedLists(list: Expr, current: readonly unknown[], length: unknown, call: Call): unknown[][] {
  if (!isCount(length, LONGEST_LIST)) return [];
  if (length <= current.length) return [current.slice(0, length)];
  const owner = ownerOf(list, call);
  if (current.length === 0 && owner < 0) return list.type === 'number[]' ? [filled(USUAL_SIZE, length)] : [];
  const filler = current.at(-1) ?? guessMember(call.params[owner], call.setting.op.params[owner]);
  const padded = [...current, ...filled(filler, length - current.length)];
  return list.type === 'number[]' && owner >= 0 ? [padded, range(length)] : [padded];
}

/** The values that the member's object would need. */
function objectsWith({ object, name }: Node<'member'>, value: unknown, call: Call, ignoresFacts: boolean): unknown[] {
  const current = attempt(object, call);
  if (current === FAILED || current === null || current === undefined) return [];
  if (Array.isArray(current)) return resizedLists(object, current, value, call);
  if (typeof current === 'string') return isCount(value, LONGEST_LIST) ? ['a'.repeat(value)] : [];
  if (object.type === 'scalar') {
    const scalar = { ...(current as ScalarSketch), [name]: value };
    if (isScalarValue(scalar)) return [scalar];
    if (name === 'dtype') return [{ dtype: value as Dtype, value: 1 }];
    return [plainScalar(scalar.value), { ...scalar, dtype: 'float32' }];
  }
  const param = call.params[ownerOf(object, call)] ?? { name: '', kind: 'tensor' };
  const sketch = tensorSketch(param, current as TensorValue);
  const complete = name === 'format' || ignoresFacts ? tensorValue : inAllowedFormat;
  return tensorChanges(current as TensorValue, name, value).map((change) => complete(param, { ...sketch, ...change }));
}

export function assignAll(solver: Solver, options: readonly (readonly Assignment[])[], call: Call): Calls {
  const steps = (option: readonly Assignment[]): ((from: Call) => Calls)[] =>
    option.map(
      ([expr, value]) =>
        (from: Call) =>
          take(3, assign(solver, expr, value, from)),
    );
  return interleave(options.map((option) => solver.chain(steps(option), call)));
}

function* assignItem(solver: Solver, object: Expr, index: Expr, value: unknown, call: Call): Calls {
  const [list, at] = [attempt(object, call), attempt(index, call)];
  if (!Array.isArray(list) || typeof at !== 'number' || !Number.isInteger(at)) return;
  if (at < list.length && at >= -list.length) {
    yield* assign(solver, object, list.with(at, value), call);
    const elsewhere = list.findIndex((item) => same(item, value));
    if (elsewhere >= 0) yield* assign(solver, index, elsewhere, call);
    return;
  }
  for (const longer of resizedLists(object, list, at < 0 ? -at : at + 1, call)) {
    yield* assign(solver, object, longer.with(at, value), call);
  }
}

/** Shares the items out among a list's parts; the first spread takes up any change in length. */
function shareOut({ items }: Node<'list'>, values: readonly unknown[], call: Call): Assignment[][] {
  const lengths = items.map((item) => (item.kind === 'spread' ? ((attempt(item, call) as unknown[])?.length ?? 0) : 1));
  const slack = values.length - lengths.reduce((total, length) => total + length, 0);
  const elastic = items.findIndex((item, at) => item.kind === 'spread' && lengths[at] + slack >= 0);
  if (slack !== 0 && elastic < 0) return [];
  let end = 0;
  const parts = items.map((item, at): Assignment => {
    const share = values.slice(end, (end += lengths[at] + (at === elastic ? slack : 0)));
    return item.kind === 'spread' ? [item.list, share] : [item, share[0]];
  });
  return [parts];
}

function invertMethod(expr: Node<'method'>, value: unknown, call: Call): Assignment[][] {
  const { object, name, args } = expr;
  if (name === 'toLowerCase') return [[[object, value]]];
  const list = attempt(object, call);
  if (!Array.isArray(list) || !Array.isArray(value)) return [];
  if (name === 'map') {
    const items = value.map((item, index): Assignment => [bodyFor(expr, index), item]);
    return [[[lengthOf(object), value.length], ...items]];
  }
  if (name !== 'slice') return value.length > 0 && object.type === expr.type ? [[[object, value]]] : [];
  const [start, end = list.length] = args.map((arg) => attempt(arg, call));
  if (typeof start !== 'number' || typeof end !== 'number') return [];
  return [[[object, [...list.slice(0, start), ...value, ...list.slice(end)]]]];
}

/** For the length of a filtered list: has more items pass the filter, or fewer. */
function countOut(filter: Node<'method'>, count: unknown, call: Call): Assignment[][] {
  const list = attempt(filter.object, call);
  if (!Array.isArray(list) || !isCount(count, MOST_AXES)) return [];
  const length = Math.max(list.length, count);
  const items = range(length).map((index): Assignment => [bodyFor(filter, index), index < count]);
  return [[[lengthOf(filter.object), length], ...items]];
}

function* assignMember(solver: Solver, expr: Node<'member'>, value: unknown, call: Call): Calls {
  const { object } = expr;
  if (object.kind === 'method' && object.name === 'filter') {
    yield* assignAll(solver, countOut(object, value, call), call);
  } else if (object.kind === 'method' && object.name === 'map') {
    yield* assign(solver, lengthOf(object.object), value, call);
  } else {
    for (const changed of objectsWith(expr, value, call, solver.ignoresFacts))
      yield* assign(solver, object, changed, call);
  }
}

function assignParam(solver: Solver, name: string, value: unknown, call: Call): Calls {
  const index = call.indexOf(name);
  const param = call.params[index];
  if (solver.pinned.has(name) || !canPass(param, value)) return [];
  if (solver.avoidsEmpty && hasEmptyTensor(param, value)) return [];
  return solver.ignoresFacts || conforms(param, value) ? [call.with(index, value as RuleValue)] : [];
}

/** Calls near this one in which the expression has the value, or is likely to. */
export function assign(solver: Solver, expr: Expr, value: unknown, call: Call): Calls {
  if (expr.kind === 'literal') return expr.value === value ? [call] : [];
  if (solver.fuel-- <= 0) return [];
  if (same(attempt(expr, call), value)) return [call];
  if (expr.kind === 'param') return assignParam(solver, expr.name, value, call);
  if (expr.kind === 'member') return assignMember(solver, expr, value, call);
  if (expr.kind === 'index') return assignItem(solver, expr.object, expr.index, value, call);
  if (expr.type === 'boolean') return solver.achieve(expr, value as boolean, call);
  switch (expr.kind) {
    case 'conditional': {
      const holds = attempt(expr.test, call) === true;
      const by = (outcome: boolean): Assignment[] => [
        [expr.test, outcome],
        [outcome ? expr.then : expr.otherwise, value],
      ];
      return assignAll(solver, [by(holds), by(!holds)], call);
    }
    case 'unary':
      return assign(solver, expr.operand, 0 - (value as number), call);
    case 'binary':
      return assignAll(solver, invertArithmetic(expr, value as number, call), call);
    case 'list':
      return assignAll(solver, shareOut(expr, value as unknown[], call), call);
    case 'method':
      return assignAll(solver, invertMethod(expr, value, call), call);
    case 'call': {
      if (expr.name !== 'sizeAt') return assignAll(solver, invertFunction(expr, value, call), call);
      const [shape, dim] = expr.args.map((arg) => attempt(arg, call));
      if (!Array.isArray(shape) || typeof dim !== 'number') return [];
      return assignItem(solver, expr.args[0], numberLiteral(axis(dim, shape.length)), value, call);
    }
    default:
      return [];
  }
}
