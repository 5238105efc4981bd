// Runs the expression checker for one op, and reports what it finds where the definition wrote it.
import type { Expression } from '../definition/schema.js';
import type { Site } from '../definition/site.js';
import { AlwaysAbsent, Checker, PlacedError } from '../expr/checker.js';
import { scopeAt, type NamedSize, type Names } from '../expr/scope.js';
import { paramsIn, type Expr, type ValueType } from '../expr/expr.js';
import type { Scoped } from './inherit.js';
import { expressionText } from './library.js';

export class Compiler {
  constructor(
    readonly names: Names,
    private readonly home: Site,
  ) {}

  withSizes(sizes: ReadonlyMap<string, NamedSize>): Compiler {
    return new Compiler(
      { ...this.names, size: (name) => sizes.get(name), sizeNames: () => [...sizes.keys()] },
      this.home,
    );
  }

  /** `undefined` where the work fails, or turns out not to apply to this op. */
  attempt<T>(work: (checker: Checker) => T): T | undefined {
    try {
      return work(new Checker(this.names));
    } catch (thrown) {
      if (thrown instanceof AlwaysAbsent) return undefined;
      if (!(thrown instanceof PlacedError)) throw thrown;
      this.error(thrown.scope.site, thrown.message, thrown.scope.offset + thrown.cause.offset);
      return undefined;
    }
  }

  /** A shared piece can be right for one op and wrong for the next, so its problems name the op. */
  error(site: Site, message: string, within: number | 'key' = 0): void {
    site.error(site.file === this.home.file ? message : `${message} (as used by ${this.names.symbol})`, within);
  }

  /** Nothing is said of a shared piece, which may be right for the other ops. */
  warnAtHome(site: Site, message: string): void {
    if (site.file === this.home.file) site.warn(message);
  }
}

export function checkScoped(checker: Checker, { data, site, renames }: Scoped<Expression>, type?: ValueType): Expr {
  return checker.text(expressionText(data), scopeAt(site, renames), type);
}

/** A required output is skipped as an optional one is, for it is absent where it could not be inferred. */
export function neededParams(
  compiler: Compiler,
  unguarded: ReadonlySet<string>,
  exprs: readonly (Expr | undefined)[],
): string[] {
  const read = new Set(exprs.flatMap((expr) => (expr ? paramsIn(expr) : [])));
  return [...compiler.names.params]
    .filter(
      ([name, { direction, optional }]) => unguarded.has(name) || (read.has(name) && direction === 'out' && !optional),
    )
    .map(([name]) => name);
}
