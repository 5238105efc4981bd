// Puts an op's checks in the order in which they run, and applies its `without` and `breaks`.
import type { OpFile } from '../definition/files.js';
import type { RuleData } from '../definition/schema.js';
import { whereKnown } from '../expr/known.js';
import { and } from '../expr/types.js';
import { groupBy } from '../support/group-by.js';
import { suggest } from '../support/suggest.js';
import { checkScoped, neededParams, type Compiler } from './compile.js';
import type { Flattened, Scoped } from './inherit.js';
import type { Check } from './op.js';
import { baseId, placementOf } from './placement.js';
import { breaksSketch, readReach, readRule, ruleId, type RuleContext } from './rules.js';

const KEYS_OF_REACH = ['when', 'products', 'since', 'before'];
const KEYS_OF_PLACEMENT = ['use', 'status', 'id', ...KEYS_OF_REACH];

/** A parameter's own check, as the rule that places it amends it. */
function placedBy(rule: Scoped<RuleData>, own: Check, context: RuleContext): Check | undefined {
  const { data, site, renames } = rule;
  const { compiler } = context;
  const check = { ...own, ...readReach([rule], context), status: data.status ?? own.status };
  if (check.products?.length === 0 || check.releases?.length === 0) return undefined;
  const condition = data.when;
  if (condition === undefined) return check;
  return compiler.attempt((checker) => {
    const stated = checkScoped(checker, { data: condition, site: site.at('when'), renames }, 'boolean');
    const when = and(check.when, and(whereKnown(stated, compiler.names), stated));
    const needs = neededParams(compiler, new Set([...check.needs, ...checker.unguarded]), [when]);
    return { ...check, when, needs };
  });
}

function checkPlacement({ data, site }: Scoped<RuleData>, id: string, compiler: Compiler): void {
  const [name, key] = id.split('.');
  const { params } = compiler.names;
  if (key && !params.has(name))
    compiler.error(site.at('use'), `unknown parameter ${name}${suggest(name, params.keys())}`);
  for (const other of Object.keys(data).filter((written) => !KEYS_OF_PLACEMENT.includes(written))) {
    const advice = key ? `; write the condition as a rule, and put ${data.use} under without` : '';
    compiler.error(site.at(other), `use: ${data.use} takes no ${other}${advice}`, 'key');
  }
}

export interface ParamChecks {
  readonly inputs: readonly Check[];
  readonly outputs: readonly Check[];
}

/** Inputs' own checks, then the rules; outputs' own checks come before the first `accept`, or where a rule uses them. */
function inOrder(flat: Flattened, { inputs, outputs }: ParamChecks, context: RuleContext): Check[] {
  const placed = new Set<Check>();
  const places = flat.rules.map((rule) => placementOf(rule, flat.without));
  const byPlace = groupBy([...inputs, ...outputs], ({ id }) =>
    baseId(id).endsWith('.sizes') && !places.includes(baseId(id)) ? 'sizes' : baseId(id),
  );
  const rules = flat.rules.flatMap((rule, index) => {
    if (flat.without.includes(ruleId(rule.data))) return [];
    const id = places[index];
    if (id === undefined || context.library.checks.has(id)) return readRule(rule, context);
    checkPlacement(rule, id, context.compiler);
    // Sizes can be placed again for other calls, products or releases.
    const mayRepeat = id.endsWith('sizes') && KEYS_OF_REACH.some((key) => key in rule.data);
    const moved = (byPlace.get(id) ?? []).filter((check) => mayRepeat || !placed.has(check));
    for (const check of moved) placed.add(check);
    return moved.flatMap((check) => placedBy(rule, check, context) ?? []);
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
  const ids = [...checks.flatMap(({ id }) => [id, baseId(id)]), ...flat.rules.map((rule) => ruleId(rule.data))];
  for (const [index, id] of (data.without ?? []).entries()) {
    if (!ids.includes(id)) site.at('without', index).error(`no rule has the id ${id}${suggest(id, ids)}`);
  }
  for (const id of Object.keys(data.breaks ?? {})) {
    if (!ids.includes(id)) site.at('breaks', id).error(`no rule has the id ${id}${suggest(id, ids)}`, 'key');
  }
  return checks
    .filter(({ id }) => !flat.without.includes(id) && !flat.without.includes(baseId(id)))
    .map((check) => {
      const hint = flat.breaks.get(check.id);
      return hint ? { ...check, breaks: breaksSketch(hint.data, hint.renames) } : check;
    });
}
