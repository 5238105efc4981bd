// Builds and rewrites expressions for the search.
import { childrenOf, substitute, type Expr, type ValueType } from '../expr/expr.js';
import type { Check } from '../model/op.js';

export type Node<Kind extends Expr['kind']> = Extract<Expr, { kind: Kind }>;

export function numberLiteral(value: number): Expr {
  return { kind: 'literal', type: 'number', value };
}

export function lengthOf(object: Expr): Expr {
  return { kind: 'member', object, name: 'length', type: 'number' };
}

export function itemOf(list: Expr, index: number): Expr {
  if (list.kind === 'list' && list.items[index] && list.items.every(({ kind }) => kind !== 'spread')) {
    return list.items[index];
  }
  return { kind: 'index', type: list.type.slice(0, -2) as ValueType, object: list, index: numberLiteral(index) };
}

export function equal(left: Expr, right: Expr): Expr {
  return { kind: 'binary', operator: '===', left, right, type: 'boolean' };
}

function both(left: Expr | undefined, right: Expr): Expr {
  return left ? { kind: 'binary', operator: '&&', left, right, type: 'boolean' } : right;
}

/** Whether the expression names a part of an argument, and so can be given a value directly. */
export function isPlace(expr: Expr): boolean {
  if (expr.kind !== 'member' && expr.kind !== 'index') return expr.kind === 'param';
  return expr.object.type === 'tensor' || expr.object.type === 'scalar' || isPlace(expr.object);
}

export function readsArguments(expr: Expr): boolean {
  return expr.kind === 'param' || (expr.kind !== 'literal' && childrenOf(expr).some(readsArguments));
}

const bodies = new WeakMap<Expr, Expr[]>();

/** What a list method's function computes for one item, in terms of the list itself. */
export function bodyFor(method: Node<'method'>, index: number): Expr {
  const known = bodies.get(method) ?? [];
  if (known[index]) return known[index];
  bodies.set(method, known);
  const { params, body } = method.args[0] as Node<'lambda'>;
  const values = [itemOf(method.object, index), numberLiteral(index)];
  return (known[index] = substitute(body, Object.fromEntries(params.map((name, at) => [name, values[at]]))));
}

/** True where the check ends the checking: a `require` by refusing the call, an `accept` by accepting it. */
export function firingCondition({ kind, condition, when, each, needs }: Check): Expr {
  let fires = both(
    when,
    kind === 'accept' ? condition : { kind: 'unary', operator: '!', operand: condition, type: 'boolean' },
  );
  if (each) {
    const lambda: Expr = { kind: 'lambda', params: [each.item, each.index], body: fires, type: 'boolean' };
    fires = { kind: 'method', object: each.list, name: 'some', args: [lambda], type: 'boolean' };
  }
  const given = (name: string): Expr => ({
    kind: 'call',
    name: 'given',
    args: [{ kind: 'param', name, type: 'never' }],
    type: 'boolean',
  });
  return needs.reduceRight((rest, name) => both(given(name), rest), fires);
}
