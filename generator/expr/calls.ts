// Type-checks calls: of lets, of rule functions and of methods.
import type * as ast from 'acorn';
import type { Expr, ValueType } from './expr.js';
import { suggest } from '../support/suggest.js';
import { isOn } from './build.js';
import { ExprError, TextError } from './parse.js';
import { withBindings, type Binding, type Macro, type Names, type Scope } from './scope.js';
import { FUNCTIONS, LAMBDA_METHODS, LIST_METHODS, MEMBERS, STRING_METHODS, type Signature } from './signatures.js';
import { coerce, constantOf, elementType } from './types.js';

/** What a call needs of the checker, which has its arguments checked in turn. */
interface Checker {
  readonly names: Names;
  value(node: ast.AnyNode, scope: Scope): Expr;
  item(node: ast.AnyNode, scope: Scope): Expr;
  as(type: ValueType, node: ast.AnyNode, scope: Scope): Expr;
  alike(exprs: readonly Expr[], offset: number): Expr[];
  local(name: string, type: ValueType): Expr & { kind: 'local' };
  apply(name: string, macro: Macro, args: readonly Binding[], offset: number): Expr;
}

export function expectArguments(name: string, count: number, node: ast.CallExpression): void {
  if (node.arguments.length === count) return;
  throw new ExprError(
    `${name} takes ${count} argument${count === 1 ? '' : 's'}, not ${node.arguments.length}`,
    node.start,
  );
}

function applySignature(
  checker: Checker,
  name: string,
  { params, result, rest }: Signature,
  node: ast.CallExpression,
  scope: Scope,
): { args: Expr[]; type: ValueType } {
  if (!rest) expectArguments(name, params.length, node);
  let generic: string = 'never';
  const args = node.arguments.map((argument, index) => {
    const wanted = params[Math.min(index, params.length - 1)];
    const arg = rest ? checker.item(argument, scope) : checker.value(argument, scope);
    if (!wanted.startsWith('T')) return coerce(arg, wanted as ValueType, argument.start);
    const bound = wanted === 'T' ? arg.type : elementType(arg.type);
    if (!bound) throw new ExprError(`${name} takes a list, but this is a ${arg.type}`, argument.start);
    generic = bound;
    return arg;
  });
  return { args, type: result.replace('T', generic) as ValueType };
}

/** `on('atlas-a2', 'from-a2')`: whether the call runs on one of these products. */
function checkOn(checker: Checker, node: ast.CallExpression, scope: Scope): Expr {
  const products = node.arguments.flatMap((argument) => {
    const name = constantOf(checker.value(argument, scope));
    if (typeof name !== 'string') throw new ExprError('on takes names of products, in quotes', argument.start);
    return checker.names.products(name, argument.start);
  });
  return isOn(products);
}

function checkFunction(checker: Checker, name: string, node: ast.CallExpression, scope: Scope): Expr {
  const macro = checker.names.macro(name);
  if (macro?.params.length) {
    expectArguments(name, macro.params.length, node);
    const args = node.arguments.map((argument) => ({ node: argument, scope }));
    return checker.apply(name, macro, args, node.start);
  }
  if (name === 'on') return checkOn(checker, node, scope);
  const signature = FUNCTIONS.get(name);
  if (signature) return { kind: 'call', name, ...applySignature(checker, name, signature, node, scope) };
  const advice =
    name === 'len'
      ? '; write list.length, or x.rank for a tensor'
      : suggest(name, [...FUNCTIONS.keys(), ...checker.names.macroNames()]);
  throw new TextError(`unknown function ${name}${advice}`, node.start);
}

function checkLambdaMethod(checker: Checker, object: Expr, name: string, node: ast.CallExpression, scope: Scope): Expr {
  expectArguments(name, 1, node);
  const [arrow] = node.arguments;
  const written = arrow.type === 'ArrowFunctionExpression' ? arrow.params : [];
  const names = written.flatMap((param) => (param.type === 'Identifier' ? [param.name] : []));
  if (arrow.type !== 'ArrowFunctionExpression' || arrow.async || names.length < written.length || names.length > 2) {
    throw new ExprError(`${name} takes a function such as (item, index) => expression`, arrow.start);
  }
  const types = [elementType(object.type) ?? 'never', 'number'] as const;
  const locals = names.map((param, index) => checker.local(param, types[index]));
  const inner = withBindings(
    scope,
    locals.map((expr, index) => [names[index], { expr }]),
  );
  const isMapping = name === 'map' || name === 'flatMap';
  const body = isMapping ? checker.value(arrow.body, inner) : checker.as('boolean', arrow.body, inner);
  const results: Record<string, ValueType> = {
    map: `${body.type}[]`,
    flatMap: `${elementType(body.type) ?? body.type}[]`,
    filter: object.type,
    findIndex: 'number',
  };
  const lambda: Expr = { kind: 'lambda', params: locals.map((local) => local.name), body, type: body.type };
  return { kind: 'method', object, name, args: [lambda], type: results[name] ?? 'boolean' };
}

function checkMethod(checker: Checker, callee: ast.MemberExpression, node: ast.CallExpression, scope: Scope): Expr {
  const object = checker.value(callee.object, scope);
  const name = (callee.property as ast.Identifier).name;
  const signature = object.type === 'string' ? STRING_METHODS.get(name) : undefined;
  if (signature) return { kind: 'method', object, name, ...applySignature(checker, name, signature, node, scope) };
  if (!elementType(object.type) || !LIST_METHODS.includes(name)) {
    const known = object.type === 'string' ? STRING_METHODS.keys() : elementType(object.type) ? LIST_METHODS : [];
    const members = [...(MEMBERS[object.type]?.keys() ?? [])].map((member) => `.${member}`).join(', ');
    const advice =
      object.type === 'tensor' || object.type === 'scalar'
        ? `; write one of ${members}, with no ()`
        : suggest(name, known);
    throw new ExprError(`a ${object.type} has no method ${name}${advice}`, callee.property.start);
  }
  if (LAMBDA_METHODS.includes(name)) return checkLambdaMethod(checker, object, name, node, scope);
  if (name === 'slice') {
    if (node.arguments.length !== 1) expectArguments(name, 2, node);
    const args = node.arguments.map((argument) => checker.as('number', argument, scope));
    return { kind: 'method', object, name, args, type: object.type };
  }
  expectArguments(name, 1, node);
  const sought = checker.value(node.arguments[0], scope);
  const [list, single] = checker.alike(
    [object, { kind: 'list', items: [sought], type: `${sought.type}[]` }],
    node.start,
  );
  const args = single.kind === 'list' ? single.items : [sought];
  return { kind: 'method', object: list, name, args, type: name === 'includes' ? 'boolean' : 'number' };
}

export function checkCall(checker: Checker, node: ast.CallExpression, scope: Scope): Expr {
  const { callee } = node;
  if (callee.type === 'Identifier') return checkFunction(checker, callee.name, node, scope);
  if (callee.type === 'MemberExpression' && !callee.computed) return checkMethod(checker, callee, node, scope);
  throw new ExprError('only a named function or method can be called', node.start);
}
