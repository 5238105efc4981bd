// Runs the expression checker for one op, and reports what it finds where the definition wrote it.
import { MAX_NODES_OF_AN_OP, MAX_RULES } from '../definition/limits.js';
import type { Expression } from '../definition/schema.js';
import type { Site } from '../definition/site.js';
import { AlwaysAbsent, Checker, PlacedError } from '../expr/checker.js';
import { scopeAt, type NamedSize, type Names } from '../expr/scope.js';
import { paramsIn, type Expr, type ValueType } from '../expr/expr.js';
import type { Scoped } from './inherit.js';
import { expressionText } from './library.js';

const BUDGETS = { nodes: [MAX_NODES_OF_AN_OP, 'nodes in its expressions'], rules: [MAX_RULES, 'rules'] } as const;

export class Compiler {
  constructor(
    readonly names: Names,
    private readonly home: Site,
    private readonly used = { nodes: 0, rules: 0 },
  ) {}

  withSizes(sizes: ReadonlyMap<string, NamedSize>): Compiler {
    return new Compiler(
      { ...this.names, size: (name) => sizes.get(name), sizeNames: () => [...sizes.keys()] },
      this.home,
      this.used,
    );
  }

  /** Counts work on the op. False once there is too much, which is reported the first time. */
  spend(what: keyof typeof BUDGETS, amount: number): boolean {
    const [most, name] = BUDGETS[what];
    const wasWithin = this.used[what] <= most;
    this.used[what] += amount;
    if (wasWithin && this.used[what] > most) {
      this.home.at('op').error(`an op may have at most ${most} ${name}, once its lets and shared checks are expanded`);
    }
    return this.used[what] <= most;
  }

  /** As `attempt`, but a fault is given back and not reported. */
  tryOut<T>(work: (checker: Checker) => T): T | PlacedError | undefined {
    if (!this.spend('nodes', 1)) return undefined;
    const checker = new Checker(this.names);
    try {
      return work(checker);
    } catch (thrown) {
      if (thrown instanceof AlwaysAbsent) return undefined;
      if (thrown instanceof PlacedError) return thrown;
      throw thrown;
    } finally {
      this.spend('nodes', checker.nodes);
    }
  }

  report({ scope, message, cause }: PlacedError): void {
    this.error(scope.site, message, scope.offset + cause.offset);
  }

  /** `undefined` where the work fails, or turns out not to apply to this op. */
  attempt<T>(work: (checker: Checker) => T): T | undefined {
    const result = this.tryOut(work);
    if (!(result instanceof PlacedError)) return result;
    this.report(result);
    return undefined;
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
