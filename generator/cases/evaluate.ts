// Evaluates parts of rules, to steer the search. Only the judge, which runs the generated code, decides a call.
import type { TensorInfo } from '../../runtime/op/spec.js';
import { RuleFailure } from '../../runtime/rules/failure.js';
import * as rules from '../../runtime/rules/index.js';
import type { BinaryOperator, Expr } from '../expr/expr.js';

export interface Environment {
  readonly product?: string;
  read?(param: string): unknown;
  /** Values to take for some nodes. Those of calls and methods are added as they are worked out. */
  known?: Map<Expr, unknown>;
}

export const FAILED = Symbol('failed');

type Locals = Readonly<Record<string, unknown>>;
type Callable = (...args: unknown[]) => unknown;

const UNKNOWN = new RuleFailure('a value is missing');
const NO_LOCALS: Locals = {};
const FUNCTIONS = new Map(Object.entries(rules) as [string, Callable][]);
const TAKING_NULL = new Set(['given', 'fitsRow', 'nearestRow']);

export function operate(operator: BinaryOperator, left: number, right: number): number | boolean {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '%':
      return left % right;
    case '**':
      return left ** right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    default:
      return rules.same(left, right) === (operator === '===');
  }
}

function memberOf(object: unknown, name: string): unknown {
  const tensor = object as TensorInfo;
  if (name === 'rank') return tensor.shape.length;
  if (name === 'empty') return tensor.shape.includes(0);
  if (name === 'numel' || name === 'strides' || name === 'contiguous') return rules[name](tensor);
  return (object as Locals)[name];
}

function evaluateAll(exprs: readonly Expr[], env: Environment, locals: Locals): unknown[] {
  const values: unknown[] = [];
  for (const expr of exprs) {
    if (expr.kind === 'spread') values.push(...(present(expr.list, env, locals) as unknown[]));
    else values.push(present(expr, env, locals));
  }
  return values;
}

function present(expr: Expr, env: Environment, locals: Locals): unknown {
  const value = evaluate(expr, env, locals);
  if (value === null || value === undefined) throw UNKNOWN;
  return value;
}

function evaluate(expr: Expr, env: Environment, locals: Locals): unknown {
  if (expr.kind === 'literal') return expr.value;
  if (env.known?.has(expr)) return env.known.get(expr);
  const value = compute(expr, env, locals);
  if (locals === NO_LOCALS && (expr.kind === 'method' || expr.kind === 'call'))
    (env.known ??= new Map()).set(expr, value);
  return value;
}

function compute(expr: Exclude<Expr, { kind: 'literal' }>, env: Environment, locals: Locals): unknown {
  switch (expr.kind) {
    case 'param':
      if (!env.read) throw UNKNOWN;
      return env.read(expr.name);
    case 'local':
      return locals[expr.name];
    case 'product':
      if (!env.product) throw UNKNOWN;
      return env.product;
    case 'member':
      return memberOf(present(expr.object, env, locals), expr.name);
    case 'index': {
      const list = present(expr.object, env, locals) as number[];
      return (expr.type === 'number' ? rules.at : rules.item)(list, present(expr.index, env, locals) as number);
    }
    case 'unary': {
      const operand = present(expr.operand, env, locals);
      return expr.operator === '!' ? !operand : -(operand as number);
    }
    case 'binary': {
      const left = present(expr.left, env, locals);
      if (expr.operator === '&&') return left && present(expr.right, env, locals);
      if (expr.operator === '||') return left || present(expr.right, env, locals);
      return operate(expr.operator, left as number, present(expr.right, env, locals) as number);
    }
    case 'conditional':
      return evaluate(present(expr.test, env, locals) ? expr.then : expr.otherwise, env, locals);
    case 'list':
      return evaluateAll(expr.items, env, locals);
    case 'spread':
      return evaluate(expr.list, env, locals);
    case 'call':
      if (TAKING_NULL.has(expr.name)) {
        return FUNCTIONS.get(expr.name)?.(...expr.args.map((arg) => evaluate(arg, env, locals)));
      }
      return FUNCTIONS.get(expr.name)?.(...evaluateAll(expr.args, env, locals));
    case 'method': {
      const object = present(expr.object, env, locals);
      const args = evaluateAll(expr.args, env, locals);
      if (Array.isArray(object) && expr.name === 'includes') return rules.has(object, args[0]);
      if (Array.isArray(object) && expr.name === 'indexOf') return rules.indexOf(object, args[0]);
      return (object as Record<string, Callable>)[expr.name](...args);
    }
    case 'lambda': {
      const inner: Record<string, unknown> = { ...locals };
      return (...args: unknown[]) => {
        expr.params.forEach((name, index) => (inner[name] = args[index]));
        return evaluate(expr.body, env, inner);
      };
    }
  }
}

/** The expression's value, or `FAILED` where a rule function has no answer or a value is missing. */
export function attempt(expr: Expr, env: Environment): unknown {
  try {
    return evaluate(expr, env, NO_LOCALS);
  } catch (thrown) {
    if (thrown instanceof RuleFailure) return FAILED;
    throw thrown;
  }
}
