// A named size can lack a value in some calls. This tells where an expression reads none that does.
import { allOf, firstOf, or } from './build.js';
import { childrenOf, type Expr } from './expr.js';
import type { NamedSize, Names } from './scope.js';
import { constantOf, literal, not } from './types.js';

type Sizes = Pick<Names, 'size'>;

/** The named size that the expression is the value of. */
export function sizeOf({ written }: Expr, names: Sizes): NamedSize | undefined {
  return written === undefined ? undefined : names.size(written);
}

/** Visits what the definition wrote: a named size, but not how it gets its value. */
export function walkWritten(expr: Expr, visit: (node: Expr) => void): void {
  visit(expr);
  if (expr.written === undefined) for (const child of childrenOf(expr)) walkWritten(child, visit);
}

/** The named sizes that expressions read, each once. */
export function sizesIn(exprs: readonly Expr[], names: Sizes): NamedSize[] {
  const found = new Set<NamedSize>();
  for (const expr of exprs) {
    walkWritten(expr, (node) => {
      const size = sizeOf(node, names);
      if (size) found.add(size);
    });
  }
  return [...found];
}

export function whereKnown(expr: Expr, names: Sizes): Expr {
  const size = sizeOf(expr, names);
  if (size) return size.known;
  const partial = sizesIn([expr], names).filter(({ known }) => constantOf(known) !== true);
  const inner = (part: Expr): Expr => whereKnown(part, names);
  // A test within a function may read its variables, and so cannot be repeated outside it.
  if (partial.length === 0 || expr.kind === 'lambda') return allOf(partial.map(({ known }) => known));
  if (expr.kind === 'conditional') {
    return allOf([inner(expr.test), firstOf([[expr.test, inner(expr.then)]], inner(expr.otherwise))]);
  }
  if (expr.kind === 'binary' && (expr.operator === '&&' || expr.operator === '||')) {
    const settles = expr.operator === '&&' ? not(expr.left) : expr.left;
    return allOf([inner(expr.left), or(inner(expr.right), settles)]);
  }
  return allOf(childrenOf(expr).map(inner));
}

/** A check's `when`, so that the check is skipped where it would read a size that has no value. */
export function whenKnown(when: Expr | undefined, condition: Expr, names: Sizes): Expr | undefined {
  const before = when ? whereKnown(when, names) : literal(true);
  const all = allOf([before, when ?? literal(true), whereKnown(condition, names)]);
  return constantOf(all) === true ? undefined : all;
}
