// Expressions that the model makes itself, where a definition states a fact as data.
import type { BinaryOperator, Expr, ValueType } from './expr.js';
import { printExpr } from './print.js';
import { typeOfKind, type ParamShape } from './scope.js';
import { and, constantOf, elementType, literal, literalList } from './types.js';

/** A value, and the condition under which it is the one. */
export type Branch = readonly [test: Expr, value: Expr];

export function paramOf({ name, kind }: { readonly name: string } & Pick<ParamShape, 'kind'>): Expr {
  return { kind: 'param', name, type: typeOfKind(kind) };
}

export function memberOf(object: Expr, name: string, type: ValueType): Expr {
  return { kind: 'member', object, name, type };
}

export function indexOf(object: Expr, index: Expr): Expr {
  return { kind: 'index', object, index, type: elementType(object.type) ?? 'never' };
}

export function listOf(items: readonly Expr[], element: ValueType): Expr {
  return { kind: 'list', items, type: `${element}[]` };
}

export function callOf(name: string, args: readonly Expr[], type: ValueType): Expr {
  return { kind: 'call', name, args, type };
}

export function mapOf(list: Expr, params: readonly string[], body: Expr): Expr {
  const lambda: Expr = { kind: 'lambda', params, body, type: body.type };
  return { kind: 'method', object: list, name: 'map', args: [lambda], type: `${body.type}[]` };
}

export function operation(left: Expr, operator: BinaryOperator, right: Expr): Expr {
  return { kind: 'binary', operator, left, right, type: '+-*/'.includes(operator) ? 'number' : 'boolean' };
}

export function isGiven(param: Expr): Expr {
  return callOf('given', [param], 'boolean');
}

export function isAmong(value: Expr, options: readonly Expr[]): Expr {
  if (options.length <= 1) return options.length === 0 ? literal(false) : operation(value, '===', options[0]);
  return { kind: 'method', object: listOf(options, value.type), name: 'includes', args: [value], type: 'boolean' };
}

export function isOn(products: readonly string[]): Expr {
  const object = literalList(products, 'product');
  return { kind: 'method', object, name: 'includes', args: [{ kind: 'product', type: 'product' }], type: 'boolean' };
}

export function or(left: Expr, right: Expr): Expr {
  if (constantOf(left) === false || constantOf(right) === true) return right;
  return constantOf(left) === true || constantOf(right) === false ? left : operation(left, '||', right);
}

function withoutRepeats(tests: readonly Expr[]): Expr[] {
  return tests.length < 2 ? [...tests] : [...new Map(tests.map((test) => [printExpr(test), test])).values()];
}

export function allOf(tests: readonly Expr[]): Expr {
  return withoutRepeats(tests).reduce((all, test) => and(all, test), literal(true));
}

/** The reverse of `isAmong`, where the options are constants. */
function asAmong(test: Expr): [value: Expr, options: readonly Expr[]] | undefined {
  if (test.kind === 'binary' && test.operator === '===' && test.right.kind === 'literal')
    return [test.left, [test.right]];
  if (test.kind !== 'method' || test.name !== 'includes' || test.object.kind !== 'list') return undefined;
  return test.object.items.every(({ kind }) => kind === 'literal') ? [test.args[0], test.object.items] : undefined;
}

/** As `or`, with what both sides share written once. */
function merged(left: Expr, right: Expr): Expr {
  const [first, second] = [asAmong(left), asAmong(right)];
  if (first && second && printExpr(first[0]) === printExpr(second[0]))
    return isAmong(first[0], [...first[1], ...second[1]]);
  const areAnds =
    left.kind === 'binary' && right.kind === 'binary' && left.operator === '&&' && right.operator === '&&';
  return areAnds && printExpr(left.left) === printExpr(right.left)
    ? and(left.left, merged(left.right, right.right))
    : or(left, right);
}

export function anyOf(tests: readonly Expr[]): Expr {
  return withoutRepeats(tests).reduce(merged, literal(false));
}

/** The value of the first branch whose test holds. */
export function firstOf(branches: readonly Branch[], fallback: Expr): Expr {
  return branches.reduceRight((otherwise, [test, then]): Expr => {
    if (test.kind === 'literal') return test.value ? then : otherwise;
    const isRedundant = then.kind === otherwise.kind && printExpr(then) === printExpr(otherwise);
    return isRedundant ? then : { kind: 'conditional', test, then, otherwise, type: then.type };
  }, fallback);
}
