// The typed form of a rule expression, with every `let` and shared check already expanded.

export type SimpleType =
  'number' | 'boolean' | 'string' | 'dtype' | 'format' | 'product' | 'tensor' | 'scalar' | 'null';

/** `never[]` is the empty list, which fits any list. */
export type ValueType = SimpleType | 'never' | `${string}[]`;

export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '**' | '<' | '<=' | '>' | '>=' | '===' | '!==' | '&&' | '||';

interface Node {
  readonly type: ValueType;
  /** The `let` that it is the value of, so that generated code can keep the name. */
  readonly letName?: string;
  /** What to show a reader in its place, where the model made it from data: a named size, or a whole check. */
  readonly written?: string;
}

export type Expr = Node &
  (
    | { readonly kind: 'literal'; readonly value: number | boolean | string | null }
    | { readonly kind: 'param'; readonly name: string }
    | { readonly kind: 'local'; readonly name: string }
    | { readonly kind: 'product' }
    | { readonly kind: 'member'; readonly object: Expr; readonly name: string }
    | { readonly kind: 'index'; readonly object: Expr; readonly index: Expr }
    | { readonly kind: 'unary'; readonly operator: '!' | '-'; readonly operand: Expr }
    | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Expr; readonly right: Expr }
    | { readonly kind: 'conditional'; readonly test: Expr; readonly then: Expr; readonly otherwise: Expr }
    | { readonly kind: 'list'; readonly items: readonly Expr[] }
    | { readonly kind: 'spread'; readonly list: Expr }
    | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expr[] }
    | { readonly kind: 'method'; readonly object: Expr; readonly name: string; readonly args: readonly Expr[] }
    | { readonly kind: 'lambda'; readonly params: readonly string[]; readonly body: Expr }
  );

export function childrenOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'member':
      return [expr.object];
    case 'index':
      return [expr.object, expr.index];
    case 'unary':
      return [expr.operand];
    case 'binary':
      return [expr.left, expr.right];
    case 'conditional':
      return [expr.test, expr.then, expr.otherwise];
    case 'list':
      return expr.items;
    case 'spread':
      return [expr.list];
    case 'call':
      return expr.args;
    case 'method':
      return [expr.object, ...expr.args];
    case 'lambda':
      return [expr.body];
    default:
      return [];
  }
}

/** The expression with some of its locals replaced. */
export function substitute(expr: Expr, locals: Readonly<Record<string, Expr>>): Expr {
  const inner = (child: Expr): Expr => substitute(child, locals);
  switch (expr.kind) {
    case 'local':
      return Object.hasOwn(locals, expr.name) ? locals[expr.name] : expr;
    case 'member':
      return { ...expr, object: inner(expr.object) };
    case 'index':
      return { ...expr, object: inner(expr.object), index: inner(expr.index) };
    case 'unary':
      return { ...expr, operand: inner(expr.operand) };
    case 'binary':
      return { ...expr, left: inner(expr.left), right: inner(expr.right) };
    case 'conditional':
      return { ...expr, test: inner(expr.test), then: inner(expr.then), otherwise: inner(expr.otherwise) };
    case 'list':
      return { ...expr, items: expr.items.map(inner) };
    case 'spread':
      return { ...expr, list: inner(expr.list) };
    case 'call':
      return { ...expr, args: expr.args.map(inner) };
    case 'method':
      return { ...expr, object: inner(expr.object), args: expr.args.map(inner) };
    case 'lambda': {
      const free = Object.entries(locals).filter(([name]) => !expr.params.includes(name));
      return { ...expr, body: substitute(expr.body, Object.fromEntries(free)) };
    }
    default:
      return expr;
  }
}

/** Visits the expression and everything in it, parents first. */
export function walk(expr: Expr, visit: (node: Expr) => void): void {
  visit(expr);
  for (const child of childrenOf(expr)) walk(child, visit);
}

/** The parameters that an expression reads, in order of appearance. */
export function paramsIn(expr: Expr): string[] {
  const names = new Set<string>();
  walk(expr, (node) => {
    if (node.kind === 'param') names.add(node.name);
  });
  return [...names];
}
