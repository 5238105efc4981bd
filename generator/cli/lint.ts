import { Definitions, formatProblem, sortProblems } from '../model/load.js';
import { findOp } from './find-op.js';

export function lint(symbols: readonly string[], { opdefs }: { opdefs?: string }): number {
  const definitions = new Definitions(opdefs);
  const ops = symbols.length > 0 ? symbols.map((symbol) => findOp(definitions, symbol)) : definitions.model().ops;
  const problems = sortProblems(definitions.problems);
  for (const problem of problems) console.error(formatProblem(problem));
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  console.error(`${ops.length} ops: ${errors} errors, ${problems.length - errors} warnings`);
  return errors > 0 ? 1 : 0;
}
