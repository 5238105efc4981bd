// Turns parsed syntax into a typed expression. Syntax that is not listed here is an error, so a definition runs no code.
import type * as ast from 'acorn';
import { isDtype, DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, isFormat } from '../../runtime/vocabulary/formats.js';
import type { BinaryOperator, Expr, ValueType } from './expr.js';
import { meantDtype, meantFormat } from '../definition/spellings.js';
import { likeliest, suggest } from '../support/suggest.js';
import { checkCall } from './calls.js';
import { sizeOf } from './known.js';
import { ExprError, parseExpr, TextError, VAR_STAND_IN } from './parse.js';
import { scopeAt, typeOfKind, withBindings, type Binding, type Macro, type Names, type Scope } from './scope.js';
import { LIST_MEMBERS, MEMBERS } from './signatures.js';
import { and, coerce, commonType, constantOf, elementType, equality, literal, not } from './types.js';
import { presentWhere } from './types.js';

const MAX_NODES = 20_000;
const MAX_DEPTH = 200;
const ARITHMETIC = ['+', '-', '*', '/', '%', '**'];
const ORDERINGS = ['<', '<=', '>', '>='];
const OPERATOR_ADVICE = new Map([
  ['in', '; write x in list as list.includes(x)'],
  ['&', '; write &&'],
  ['|', '; write ||'],
  ['^', '; write ** for a power'],
]);
/** Python's, PyTorch's and C's words for ours. */
const FOREIGN_NAMES = new Map([
  ...['None', 'nullptr', 'NULL', 'undefined'].map((name) => [name, 'null'] as const),
  ['True', 'true'],
  ['False', 'false'],
]);
const FOREIGN_MEMBERS = new Map([
  ...['ndim', 'dim', 'dims', 'ndims'].map((name) => [name, 'rank'] as const),
  ...['size', 'sizes'].map((name) => [name, 'shape'] as const),
  ['type', 'dtype'],
]);

/** An `ExprError` that knows its file. */
export class PlacedError extends Error {
  constructor(
    override readonly cause: ExprError,
    readonly scope: Scope,
  ) {
    super(cause.message);
  }
}

/** A shared check read a member of an argument that is always null, so the check does not apply. */
export class AlwaysAbsent extends Error {}

export function nameOf({ name }: ast.Identifier): string {
  return name === VAR_STAND_IN ? 'var' : name;
}

export class Checker {
  /** Optional parameters that were read with no test for null. */
  readonly unguarded = new Set<string>();
  private present: readonly string[] = [];
  /** How many have been checked. */
  nodes = 0;
  private depth = 0;
  private locals = 0;

  constructor(readonly names: Names) {}

  /** Checks an expression's text. Without a type, the result may be an absent parameter. */
  text(text: string, scope: Scope, type?: ValueType): Expr {
    return this.placed(scope, () => (type ? this.as(type, parseExpr(text), scope) : this.any(parseExpr(text), scope)));
  }

  placed<T>(scope: Scope, work: () => T): T {
    try {
      return work();
    } catch (thrown) {
      throw thrown instanceof ExprError ? new PlacedError(thrown, scope) : thrown;
    }
  }

  /** From here on, what the condition's outcome proves present is taken as present. */
  assume(condition: Expr, outcome: boolean): void {
    this.present = [...this.present, ...presentWhere(condition, outcome)];
  }

  private assuming<T>(condition: Expr, outcome: boolean, work: () => T): T {
    const before = this.present;
    this.assume(condition, outcome);
    const result = work();
    this.present = before;
    return result;
  }

  /** A variable that no other in the same expression shadows. */
  local(name: string, type: ValueType): Expr & { kind: 'local' } {
    return { kind: 'local', name: `${name.replace(/\W/g, '_')}$${++this.locals}`, type };
  }

  as(type: ValueType, node: ast.AnyNode, scope: Scope): Expr {
    return coerce(this.value(node, scope), type, node.start);
  }

  /** An expression whose value is used, and so must not be null. */
  value(node: ast.AnyNode, scope: Scope): Expr {
    const expr = this.any(node, scope);
    if (expr.type === 'null') throw new AlwaysAbsent();
    if (expr.kind === 'param' && this.isOptional(expr) && !this.present.includes(expr.name)) {
      this.unguarded.add(expr.name);
    }
    return expr;
  }

  any(node: ast.AnyNode, scope: Scope): Expr {
    if (++this.nodes > MAX_NODES || ++this.depth > MAX_DEPTH) {
      throw new TextError('the expression is too large once its lets are expanded; does one use itself?', node.start);
    }
    const expr = this.dispatch(node, scope);
    this.depth--;
    return expr;
  }

  private dispatch(node: ast.AnyNode, scope: Scope): Expr {
    switch (node.type) {
      case 'ParenthesizedExpression':
        return this.any(node.expression, scope);
      case 'Literal':
        if (node.regex || node.bigint) break;
        return literal(node.value as number | boolean | string | null);
      case 'Identifier':
        return this.identifier(node, scope);
      case 'MemberExpression':
        return node.computed ? this.index(node, scope) : this.member(node, scope);
      case 'UnaryExpression':
        if (node.operator === '!') return not(this.as('boolean', node.argument, scope));
        if (node.operator !== '-') break;
        return negate(this.as('number', node.argument, scope));
      case 'BinaryExpression':
        return this.binary(node, scope);
      case 'LogicalExpression':
        if (node.operator === '??') break;
        return this.logical(node, scope);
      case 'ConditionalExpression':
        return this.conditional(node, scope);
      case 'ArrayExpression':
        return this.list(node, scope);
      case 'CallExpression':
        return checkCall(this, node, scope);
    }
    const what =
      'operator' in node ? `the operator ${node.operator}` : node.type.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    const advice = node.type === 'AssignmentExpression' ? '; compare with ===' : '';
    throw new TextError(`${what} is not allowed in a rule${advice}`, node.start);
  }

  private isOptional(expr: Expr): boolean {
    return expr.kind === 'param' && this.names.params.get(expr.name)?.optional === true;
  }

  private expand(macro: Macro, args: readonly Binding[]): Expr {
    const bindings = macro.params.map((name, index) => [name, args[index]] as const);
    return this.text(macro.text, withBindings(scopeAt(macro.site, macro.renames), bindings));
  }

  /** As `expand`, for a call. Where the arguments do not suit the let, the fault is the call's. */
  apply(name: string, macro: Macro, args: readonly Binding[], offset: number): Expr {
    try {
      return this.expand(macro, args);
    } catch (thrown) {
      if (!(thrown instanceof PlacedError) || thrown.cause instanceof TextError || thrown.scope.site !== macro.site)
        throw thrown;
      throw new ExprError(`the arguments do not fit ${name}(${macro.params.join(', ')}): ${thrown.message}`, offset);
    }
  }

  private identifier(node: ast.Identifier, scope: Scope): Expr {
    const written = nameOf(node);
    const bound = scope.bindings.get(written);
    if (bound) return 'expr' in bound ? bound.expr : this.placed(bound.scope, () => this.any(bound.node, bound.scope));
    const { params } = this.names;
    const name = scope.renames.get(written) ?? written;
    const param = params.get(name);
    if (param) return { kind: 'param', name, type: typeOfKind(param.kind) };
    const macro = this.names.macro(name);
    if (macro?.params.length === 0) return { ...this.expand(macro, []), letName: name };
    const size = this.names.size(name);
    this.nodes += size?.nodes ?? 0;
    if (size) return size.value;
    if (isDtype(name)) return literal(name, 'dtype');
    if (isFormat(name)) return literal(name, 'format');
    const dtypes = this.names.dtypeSet(name);
    if (dtypes) return dtypes;
    const known = [
      ...params.keys(),
      ...scope.bindings.keys(),
      ...this.names.macroNames(),
      ...this.names.sizeNames(),
      ...DTYPE_NAMES,
      ...FORMAT_NAMES,
    ];
    const meant = FOREIGN_NAMES.get(name) ?? meantDtype(name) ?? meantFormat(name);
    const isCapitalised = /^[A-Z]/.test(name) && !meant && !likeliest(name, name.length > 3 ? known : []);
    const advice = isCapitalised
      ? '; put text in quotes, or bring in a named size with sizes'
      : suggest(name, known, meant);
    throw new TextError(`unknown parameter ${name}${advice}`, node.start);
  }

  private member(node: ast.MemberExpression, scope: Scope): Expr {
    const object = this.value(node.object, scope);
    const name = (node.property as ast.Identifier).name;
    const members = elementType(object.type) ? LIST_MEMBERS : MEMBERS[object.type];
    const type = members?.get(name);
    if (type) return { kind: 'member', object, name, type };
    const meant = object.type === 'tensor' ? FOREIGN_MEMBERS.get(name) : undefined;
    throw new ExprError(
      `a ${object.type} has no ${name}${suggest(name, members?.keys() ?? [], meant)}`,
      node.property.start,
    );
  }

  private index(node: ast.MemberExpression, scope: Scope): Expr {
    const object = this.value(node.object, scope);
    const type = elementType(object.type);
    if (!type) throw new ExprError(`only a list can be indexed, and this is a ${object.type}`, node.start);
    return { kind: 'index', object, index: this.as('number', node.property, scope), type };
  }

  private binary(node: ast.BinaryExpression, scope: Scope): Expr {
    const operator = node.operator.replace(/^[=!]=$/, '$&=') as BinaryOperator;
    if (operator === '===' || operator === '!==') return this.comparison(operator, node, scope);
    if (!ARITHMETIC.includes(operator) && !ORDERINGS.includes(operator)) {
      const advice = OPERATOR_ADVICE.get(operator) ?? '';
      throw new TextError(`the operator ${operator} is not allowed in a rule${advice}`, node.left.end);
    }
    const [left, right] = [node.left, node.right].map((side) => this.as('number', side, scope));
    return { kind: 'binary', operator, left, right, type: ORDERINGS.includes(operator) ? 'boolean' : 'number' };
  }

  private comparison(operator: BinaryOperator, node: ast.BinaryExpression, scope: Scope): Expr {
    if (node.right.type === 'Literal' && node.right.raw === 'null') {
      const tested = this.any(node.left, scope);
      const given: Expr = this.isOptional(tested)
        ? { kind: 'call', name: 'given', args: [tested], type: 'boolean' }
        : (sizeOf(tested, this.names)?.known ?? literal(tested.type !== 'null'));
      return operator === '!==' ? given : not(given);
    }
    const [left, right] = this.alike([this.value(node.left, scope), this.value(node.right, scope)], node.right.start);
    if (/^(tensor|scalar)/.test(left.type)) {
      throw new ExprError(`${left.type}s cannot be compared; compare .shape, .dtype or .value`, node.start);
    }
    return equality(operator, left, right);
  }

  /** The expressions, brought to one type. */
  alike(exprs: readonly Expr[], offset: number): Expr[] {
    let type: ValueType = 'never';
    for (const expr of exprs) {
      const common = commonType(type, expr.type);
      if (!common) throw new ExprError(`${type} and ${expr.type} do not go together`, offset);
      type = common;
    }
    return exprs.map((expr) => coerce(expr, type, offset));
  }

  private logical(node: ast.LogicalExpression, scope: Scope): Expr {
    const isAnd = node.operator === '&&';
    const left = this.as('boolean', node.left, scope);
    if (constantOf(left) === !isAnd) return left;
    const right = this.assuming(left, isAnd, () => this.as('boolean', node.right, scope));
    if (isAnd) return and(left, right);
    if (constantOf(left) === false || constantOf(right) === true) return right;
    return constantOf(right) === false ? left : { kind: 'binary', operator: '||', left, right, type: 'boolean' };
  }

  private conditional(node: ast.ConditionalExpression, scope: Scope): Expr {
    const test = this.as('boolean', node.test, scope);
    if (test.kind === 'literal') return this.any(test.value ? node.consequent : node.alternate, scope);
    const branches = [
      this.assuming(test, true, () => this.value(node.consequent, scope)),
      this.assuming(test, false, () => this.value(node.alternate, scope)),
    ];
    const [then, otherwise] = this.alike(branches, node.alternate.start);
    return { kind: 'conditional', test, then, otherwise, type: commonType(then.type, otherwise.type) ?? then.type };
  }

  /** An item of a list or an argument; a spread has the type of its items. */
  item(node: ast.AnyNode, scope: Scope): Expr {
    if (node.type !== 'SpreadElement') return this.value(node, scope);
    const list = this.value(node.argument, scope);
    const type = elementType(list.type);
    if (!type) throw new ExprError(`only a list can be spread, and this is a ${list.type}`, node.start);
    return { kind: 'spread', list, type };
  }

  private list(node: ast.ArrayExpression, scope: Scope): Expr {
    const written = node.elements.filter((element) => element !== null);
    const items = this.alike(
      written.map((element) => this.item(element, scope)),
      node.start,
    );
    const type = items.reduce<ValueType>((common, item) => commonType(common, item.type) ?? common, 'never');
    return { kind: 'list', items, type: `${type}[]` };
  }
}

function negate(operand: Expr): Expr {
  const value = constantOf(operand);
  return typeof value === 'number' ? literal(-value) : { kind: 'unary', operator: '-', operand, type: 'number' };
}
