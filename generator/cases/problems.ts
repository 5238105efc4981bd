// What `lint` says about an op's test calls.
import { show } from '../../runtime/rules/failure.js';
import type { Check, Op } from '../model/op.js';
import { perOp } from '../model/per-op.js';
import type { Location, Problem } from '../support/problem.js';
import { sketchOf } from './call-sketch.js';
import type { Call } from './call.js';
import { isUnbreakable, OpCases } from './op-cases.js';

const LONGEST_QUOTE = 100;

function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** As a definition would write it, ready to be pasted. */
function written(call: Call, base?: Call): string {
  const value = (item: unknown): string =>
    Array.isArray(item)
      ? `[${item.map(value).join(', ')}]`
      : typeof item === 'string'
        ? JSON.stringify(item)
        : show(item);
  const given = Object.entries(sketchOf(call, base)).filter(([, item]) => item !== undefined);
  const parts = given.map(([name, item]) => `${name}: ${shortened(value(item))}`);
  if (call.product !== (base?.product ?? 'atlas-a2')) parts.push(`$product: ${call.product}`);
  return `{ ${parts.join(', ')} }`;
}

function fate(op: Op, call: Call): string {
  const { refusal } = call.verdict;
  if (!refusal) return 'is accepted';
  if (refusal.check === undefined) return `is refused: ${refusal.message}`;
  return `is refused by the rule ${JSON.stringify(op.checks[refusal.check].id)}: ${refusal.message}`;
}

function problem(severity: Problem['severity'], op: Op, where: Location, message: string): Problem {
  return { ...where, severity, message: `${op.symbol}: ${message}` };
}

function validCallProblem({ op, valid: { malformed, closest } }: OpCases): Problem[] {
  if (malformed) return [problem('error', op, op.locate(), `example: ${malformed}`)];
  // With no try at all, no product has the op.
  if (!closest) return [];
  const why = closest.verdict.refusal ? fate(op, closest) : 'has outputs too large for a test';
  if (op.example) return [problem('error', op, op.locate(), `the example, completed to ${written(closest)}, ${why}`)];
  const message = `no valid call was found; add \`example:\` with the arguments that matter. The closest try, ${written(closest)}, ${why}`;
  return [problem('warning', op, op.locate(), message)];
}

/** A shared rule is mended in the op that cannot break it. */
function placeOf(op: Op, check: Check): Location {
  const [own, rule] = [op.locate(), check.locate()];
  return rule.file === own.file ? rule : own;
}

function checkProblem(cases: OpCases, check: Check, number: number): Problem | undefined {
  const { op, valid } = cases;
  if (check.raw) return undefined;
  const { call, closest, malformed } = cases.breaking(number);
  if (isUnbreakable(check) ? !call : (call ?? (check.derived && !check.breaks))) return undefined;
  const rule = `the rule ${JSON.stringify(check.id)}`;
  const report = (severity: Problem['severity'], message: string): Problem =>
    problem(severity, op, placeOf(op, check), message);
  if (call) return report('error', `${rule} is marked \`breaks: never\`, but ${written(call, valid.call)} breaks it`);
  if (malformed) return report('error', `breaks of ${rule}: ${malformed}`);
  const nearest = closest && `${written(closest, valid.call)} ${fate(op, closest)}`;
  const base = valid.call ? ` The valid call is ${written(valid.call)}.` : '';
  if (check.breaks)
    return report('error', `breaks does not break ${rule}: ${nearest ?? 'no product has this rule'}.${base}`);
  const advice = 'add `breaks:` with what to change in the valid call, or `breaks: never` if no call can reach it';
  const tried = nearest ? `The closest try, ${nearest}` : 'No try made it false';
  return report('warning', `no call was found that breaks ${rule}; ${advice}. ${tried}.${base}`);
}

/** Errors in `example` and `breaks`, and warnings for whatever the generated tests will have to leave out. */
export const caseProblems = perOp('problems', (op): Problem[] => {
  const cases = new OpCases(op);
  if (!cases.valid.call) return validCallProblem(cases);
  return op.checks.flatMap((check, number) => (check.kind === 'require' && checkProblem(cases, check, number)) || []);
});
