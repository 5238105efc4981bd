import { caseProblems } from '../cases/problems.js';
import { Definitions } from '../model/load.js';
import { isOp, publicDefinitions } from '../model/op-facts.js';
import { formatProblem, sortProblems } from '../support/problem.js';
import { findDefinition } from './find-definition.js';

export function lint(symbols: readonly string[], { opdefs }: { opdefs?: string }): number {
  const definitions = new Definitions(opdefs);
  const model = symbols.length > 0 ? undefined : definitions.model();
  const chosen = model
    ? [...publicDefinitions(model), ...model.functions]
    : symbols.map((symbol) => definitions.find(symbol, { isLazy: true }) ?? findDefinition(definitions, symbol));
  const ops = chosen.filter(isOp);
  const loading = definitions.problems;
  // What is left of a definition with errors would only give misleading advice.
  const faulty = new Set(loading.map(({ file }) => file));
  const sound = ops.filter(
    (op) => faulty.size === 0 || ![op, ...op.checks].some((part) => faulty.has(part.locate().file)),
  );
  const problems = sortProblems([...loading, ...definitions.warnings, ...sound.flatMap((op) => caseProblems(op))]);
  for (const problem of problems) console.error(formatProblem(problem));
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const functions = chosen.length - ops.length;
  console.error(
    `${ops.length} ops${functions > 0 ? ` and ${functions} functions` : ''}: ${errors} errors, ${problems.length - errors} warnings`,
  );
  return errors > 0 ? 1 : 0;
}
