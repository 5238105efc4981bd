// Building typed expressions: how types combine, and what folds to a constant.
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES } from '../../runtime/vocabulary/formats.js';
import type { BinaryOperator, Expr, ValueType } from './expr.js';
import { suggest } from '../support/suggest.js';
import { meantDtype, meantFormat } from '../definition/spellings.js';
import { ExprError } from './parse.js';

const VOCABULARIES: Partial<Record<ValueType, readonly string[]>> = { dtype: DTYPE_NAMES, format: FORMAT_NAMES };

export function literal(value: number | boolean | string | null, type?: ValueType): Expr {
  return { kind: 'literal', value, type: type ?? (value === null ? 'null' : (typeof value as ValueType)) };
}

export function literalList(values: readonly string[], type: ValueType): Expr {
  return { kind: 'list', items: values.map((value) => literal(value, type)), type: `${type}[]` };
}

export function constantOf(expr: Expr): number | boolean | string | null | undefined {
  return expr.kind === 'literal' ? expr.value : undefined;
}

export function elementType(type: string): ValueType | undefined {
  return type.endsWith('[]') ? (type.slice(0, -2) as ValueType) : undefined;
}

/** The type that holds both, if there is one. Text can stand for a dtype or a format. */
export function commonType(a: ValueType, b: ValueType): ValueType | undefined {
  if (a === b || b === 'never' || (b === 'string' && VOCABULARIES[a])) return a;
  if (a === 'never' || (a === 'string' && VOCABULARIES[b])) return b;
  const [left, right] = [elementType(a), elementType(b)];
  const element = left && right && commonType(left, right);
  return element && `${element}[]`;
}

function adviceOn({ type: found, kind }: Expr, wanted: ValueType): string {
  if (wanted === 'boolean') return '; compare it with something';
  if (found === 'tensor') return '; use .shape or .dtype';
  if (found === 'scalar') return '; use .value or .dtype';
  if (wanted === 'dtype' && found === 'dtype[]') return '; to allow several, write dtypes in place of dtype';
  return found === 'boolean' && kind === 'binary' ? '; write a < b < c as a < b && b < c' : '';
}

export function coerce(expr: Expr, type: ValueType, offset: number): Expr {
  if (expr.type === type || expr.type === 'never' || (expr.type === 'never[]' && elementType(type))) return expr;
  const [names, element] = [VOCABULARIES[type], elementType(type)];
  if (expr.kind === 'literal' && typeof expr.value === 'string' && names) {
    if (names.includes(expr.value)) return { ...expr, type };
    throw new ExprError(
      `unknown ${type} ${expr.value}${suggest(expr.value, names, (type === 'dtype' ? meantDtype : meantFormat)(expr.value))}`,
      offset,
    );
  }
  if (expr.kind === 'list' && element) {
    return { ...expr, type, items: expr.items.map((item) => coerce(item, element, offset)) };
  }
  if (expr.kind === 'conditional') {
    return { ...expr, type, then: coerce(expr.then, type, offset), otherwise: coerce(expr.otherwise, type, offset) };
  }
  if (expr.type.startsWith('never') && commonType(expr.type, type) === type) return expr;
  throw new ExprError(`expected ${type}, but this is ${expr.type}${adviceOn(expr, type)}`, offset);
}

export function not(operand: Expr): Expr {
  if (operand.kind === 'literal') return literal(!operand.value);
  if (operand.kind === 'unary') return operand.operand;
  return { kind: 'unary', operator: '!', operand, type: 'boolean' };
}

export function and(left: Expr | undefined, right: Expr): Expr {
  if (!left || constantOf(left) === true || constantOf(right) === false) return right;
  if (constantOf(left) === false || constantOf(right) === true) return left;
  return { kind: 'binary', operator: '&&', left, right, type: 'boolean' };
}

/** A parameter or a member of one, as text. */
export function pathOf(expr: Expr): string | undefined {
  if (expr.kind === 'param') return expr.name;
  const object = expr.kind === 'member' ? pathOf(expr.object) : undefined;
  return object && expr.kind === 'member' ? `${object}.${expr.name}` : undefined;
}

/** An in-place op inherits comparisons of its input with its output, which are then one parameter. */
export function equality(operator: BinaryOperator, left: Expr, right: Expr): Expr {
  const wanted = operator === '===';
  if (left.kind === 'literal' && right.kind === 'literal') return literal((left.value === right.value) === wanted);
  if (pathOf(left) && pathOf(left) === pathOf(right)) return literal(wanted);
  return { kind: 'binary', operator, left, right, type: 'boolean' };
}

/** The optional parameters known to be present where the condition has the given outcome. */
export function presentWhere(condition: Expr, outcome: boolean): string[] {
  if (condition.kind === 'unary') return presentWhere(condition.operand, !outcome);
  if (condition.kind === 'call' && condition.name === 'given') return outcome ? [pathOf(condition.args[0]) ?? ''] : [];
  if (condition.kind !== 'binary' || condition.operator !== (outcome ? '&&' : '||')) return [];
  return [...presentWhere(condition.left, outcome), ...presentWhere(condition.right, outcome)];
}
