// Puts an op's checks in the order in which they run, and applies its `without` and `breaks`.
import type { OpFile } from '../definition/files.js';
import type { RuleData } from '../definition/schema.js';
import { and } from '../expr/types.js';
import { suggest } from '../support/suggest.js';
import { checkScoped, type Compiler } from './compile.js';
import type { Flattened, Scoped } from './inherit.js';
import type { Check } from './op.js';
import { neededParams } from './param-checks.js';
import { breaksSketch, readRule, ruleId, type RuleContext } from './rules.js';

const KEYS_OF_PLACEMENT = ['use', 'status', 'when', 'id'];

/** A parameter's own check, as the rule that places it amends it. */
function placedBy({ data, site, renames }: Scoped<RuleData>, check: Check, compiler: Compiler): Check | undefined {
  const status = data.status ?? check.status;
  const condition = data.when;
  if (condition === undefined) return { ...check, status };
  return compiler.attempt((checker) => {
    const when = and(check.when, checkScoped(checker, { data: condition, site: site.at('when'), renames }, 'boolean'));
    const needs = neededParams(compiler, new Set([...check.needs, ...checker.unguarded]), [when]);
    return { ...check, status, when, needs };
  });
}

export interface ParamChecks {
  readonly inputs: readonly Check[];
  readonly outputs: readonly Check[];
}

/** Inputs' own checks, then the rules; outputs' own checks come before the first `accept`, or where a rule uses them. */
function inOrder(flat: Flattened, { inputs, outputs }: ParamChecks, context: RuleContext): Check[] {
  const placed = new Set<Check>();
  const rules = flat.rules.flatMap((rule) => {
    if (flat.without.includes(ruleId(rule.data))) return [];
    const [, written, key] = /^(\w+)\.(shape|dtype)$/.exec(rule.data.use ?? '') ?? [];
    if (!written) return readRule(rule, context);
    const name = rule.renames.get(written) ?? written;
    const { params } = context.compiler.names;
    if (!params.has(name))
      context.compiler.error(rule.site.at('use'), `unknown parameter ${name}${suggest(name, params.keys())}`);
    for (const other of Object.keys(rule.data).filter((name) => !KEYS_OF_PLACEMENT.includes(name))) {
      const advice = `write the condition as a rule, and put ${written}.${key} under without`;
      context.compiler.error(rule.site.at(other), `use: ${written}.${key} takes no ${other}; ${advice}`, 'key');
    }
    const moved = [...inputs, ...outputs].filter((check) => check.id === `${name}.${key}` && !placed.has(check));
    for (const check of moved) placed.add(check);
    return moved.flatMap((check) => placedBy(rule, check, context.compiler) ?? []);
  });
  const firstAccept = rules.findIndex(({ kind, first }) => kind === 'accept' && !first);
  const unplaced = (check: Check): boolean => !placed.has(check);
  const checks = [
    ...inputs.filter(unplaced),
    ...rules.toSpliced(firstAccept < 0 ? rules.length : firstAccept, 0, ...outputs.filter(unplaced)),
  ];
  return [...checks.filter(({ first }) => first), ...checks.filter(({ first }) => !first)];
}

export function readChecks({ data, site }: OpFile, flat: Flattened, own: ParamChecks, context: RuleContext): Check[] {
  const checks = inOrder(flat, own, context);
  const ids = [...checks.map(({ id }) => id), ...flat.rules.map((rule) => ruleId(rule.data))];
  for (const [index, id] of (data.without ?? []).entries()) {
    if (!ids.includes(id)) site.at('without', index).error(`no rule has the id ${id}${suggest(id, ids)}`);
  }
  for (const id of Object.keys(data.breaks ?? {})) {
    if (!ids.includes(id)) site.at('breaks', id).error(`no rule has the id ${id}${suggest(id, ids)}`, 'key');
  }
  return checks
    .filter(({ id }) => !flat.without.includes(id))
    .map((check) => {
      const hint = flat.breaks.get(check.id);
      return hint ? { ...check, breaks: breaksSketch(hint.data, hint.renames) } : check;
    });
}
