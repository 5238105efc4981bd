// The checks that an op's `guards` names. They protect the process, so they run whatever `configure` says.
import type { Fact } from '../../runtime/op/spec.js';
import type { OpFile } from '../definition/files.js';
import { suggest } from '../support/suggest.js';
import type { Flattened } from './inherit.js';
import type { Check, CParam } from './op.js';
import { baseId } from './placement.js';

const FACTS_BY_KEY: Readonly<Record<string, Fact>> = { dtypes: 'dtypes', rank: 'ranks', formats: 'formats' };

/** With inherited parameters under the names that they have in this op. */
function guardIds({ guards }: Flattened): string[] {
  return guards.map(({ data, renames }) =>
    data.replace(/^\w+(?=\.(shape|sizes|dtypes?|rank|formats)$)/, (name) => renames.get(name) ?? name),
  );
}

/** The facts that a parameter states, by the ids that `guards` has for them. */
function factsOf(param: CParam): [id: string, fact: Fact][] {
  return Object.entries(FACTS_BY_KEY).flatMap(([key, fact]) => (param[fact] ? [[`${param.name}.${key}`, fact]] : []));
}

export function guardedFacts(param: CParam, flat: Flattened): Fact[] {
  if (flat.guards.length === 0) return [];
  const ids = guardIds(flat);
  return factsOf(param).flatMap(([id, fact]) => (ids.includes(id) ? [fact] : []));
}

const idsOf = ({ id }: Check): string[] => [id, baseId(id)];

export function markGuards(checks: Check[], params: readonly CParam[], file: OpFile, flat: Flattened): Check[] {
  if (flat.guards.length === 0) return checks;
  const known = [...checks.flatMap(idsOf), ...params.flatMap(factsOf).map(([id]) => id)];
  for (const [index, id] of (file.data.guards ?? []).entries()) {
    if (!known.includes(id)) file.site.at('guards', index).error(`no check has the id ${id}${suggest(id, known)}`);
  }
  const ids = guardIds(flat);
  return checks.map((check) => (idsOf(check).some((id) => ids.includes(id)) ? { ...check, guard: true } : check));
}
