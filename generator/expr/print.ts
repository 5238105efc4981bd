import type { Expr } from './expr.js';

const PRECEDENCE: Record<string, number> = {
  '||': 1,
  '&&': 2,
  '===': 3,
  '!==': 3,
  '+': 5,
  '-': 5,
  '*': 6,
  '/': 6,
  '%': 6,
  '**': 7,
};
const ORDERING = 4;
const UNARY = 8;
const ATOM = 9;

function precedenceOf(expr: Expr): number {
  if (expr.kind === 'binary') return PRECEDENCE[expr.operator] ?? ORDERING;
  if (expr.kind === 'unary' || (expr.kind === 'literal' && Number(expr.value) < 0)) return UNARY;
  return expr.kind === 'conditional' ? 0 : ATOM;
}

/** Prints some nodes its own way; `undefined` leaves a node to the common form. */
export type Dialect = (expr: Expr, print: (inner: Expr) => string) => string | undefined;

export function printWith(dialect: Dialect, expr: Expr): string {
  const print = (inner: Expr): string => printWith(dialect, inner);
  const above = (level: number, inner: Expr): string => {
    const text = print(inner);
    return precedenceOf(inner) < level && !/^\w+(\(\))?$/.test(text) ? `(${text})` : text;
  };
  const all = (items: readonly Expr[]): string => items.map(print).join(', ');
  const special = dialect(expr, print);
  if (special !== undefined) return special;
  switch (expr.kind) {
    case 'literal':
      return expr.type === 'string' ? JSON.stringify(expr.value) : String(expr.value);
    case 'param':
    case 'local':
      return expr.name;
    case 'product':
      return 'product';
    case 'member':
      return `${above(ATOM, expr.object)}.${expr.name}`;
    case 'index':
      return `${above(ATOM, expr.object)}[${print(expr.index)}]`;
    case 'unary':
      return `${expr.operator}${above(ATOM, expr.operand)}`;
    case 'binary': {
      const level = expr.operator === '**' ? ATOM : precedenceOf(expr);
      return `${above(level, expr.left)} ${expr.operator} ${above(Math.min(level + 1, ATOM), expr.right)}`;
    }
    case 'conditional':
      return `${above(1, expr.test)} ? ${print(expr.then)} : ${print(expr.otherwise)}`;
    case 'list':
      return `[${all(expr.items)}]`;
    case 'spread':
      return `...${print(expr.list)}`;
    case 'call':
      return `${expr.name}(${all(expr.args)})`;
    case 'method':
      return `${above(ATOM, expr.object)}.${expr.name}(${all(expr.args)})`;
    case 'lambda':
      return `(${expr.params.join(', ')}) => ${print(expr.body)}`;
  }
}

const expanded: Dialect = (expr, print) => {
  const plain = (name: string): string => name.replace(/\$\d+$/, '');
  if (expr.kind === 'local') return plain(expr.name);
  if (expr.kind === 'lambda') return `(${expr.params.map(plain).join(', ')}) => ${print(expr.body)}`;
  return undefined;
};

/** An expression as a definition would write it, for people to read. */
export function printExpr(expr: Expr): string {
  return printWith((node, print) => node.written ?? expanded(node, print), expr);
}

/** The same, with what named sizes stand for in their place. */
export function printExpanded(expr: Expr): string {
  return printWith(expanded, expr);
}

const LONGEST_INLINE_LET = 32;

/** Prints the expressions of one op with each long `let` by its name, and gathers what those names stand for. */
export class TermPrinter {
  /** A term comes after those that it uses. */
  readonly terms = new Map<string, string>();

  print(expr: Expr): string {
    return printWith((node, print) => node.written ?? this.termFor(node) ?? expanded(node, print), expr);
  }

  private termFor(expr: Expr): string | undefined {
    const { letName } = expr;
    if (letName === undefined) return undefined;
    const meaning = this.print({ ...expr, letName: undefined });
    if (meaning.length <= LONGEST_INLINE_LET || (this.terms.get(letName) ?? meaning) !== meaning) return meaning;
    this.terms.set(letName, meaning);
    return letName;
  }
}
