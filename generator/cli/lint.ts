import { caseProblems } from '../cases/problems.js';
import { Definitions } from '../model/load.js';
import { formatProblem, sortProblems } from '../support/problem.js';
import { findOp } from './find-op.js';

export function lint(symbols: readonly string[], { opdefs }: { opdefs?: string }): number {
  const definitions = new Definitions(opdefs);
  const model = symbols.length > 0 ? undefined : definitions.model();
  const ops = model
    ? [...model.ops, ...(model.singleOps ?? []).map(({ op }) => op)]
    : symbols.map((symbol) => definitions.lazyOp(symbol) ?? findOp(definitions, symbol));
  const loading = definitions.problems;
  // What is left of a definition with errors would only give misleading advice.
  const faulty = new Set(loading.map(({ file }) => file));
  const sound = ops.filter(
    (op) => faulty.size === 0 || ![op, ...op.checks].some((part) => faulty.has(part.locate().file)),
  );
  const problems = sortProblems([...loading, ...definitions.warnings, ...sound.flatMap((op) => caseProblems(op))]);
  for (const problem of problems) console.error(formatProblem(problem));
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  console.error(`${ops.length} ops: ${errors} errors, ${problems.length - errors} warnings`);
  return errors > 0 ? 1 : 0;
}
