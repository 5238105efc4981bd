// Changes a definition's own keys, as plain data, so that it means the target. Families are never touched.
import { compareReleases } from '../../../runtime/vocabulary/releases.js';
import type { ChangeData, OpData, ParamData } from '../../definition/schema.js';
import { isConstByDefault } from '../../definition/names.js';
import type { DtypesByProduct, Op } from '../../model/op.js';
import { factsInRelease } from '../../model/release-facts.js';
import { factsOf, same, type Facts, type ParamState } from '../facts.js';
import { formatsData, ranksData, type Compactor } from './compact.js';
import { asMapping, defined, withKey } from './keys.js';
import type { Target } from './target.js';

/** The keys that turn `from` into `to`, but for `const` and `dtypes`. */
function differences(from: ParamState | undefined, to: ParamState): ParamData {
  const blank = { direction: 'in', optional: false } as ParamState;
  const differs = (key: keyof ParamState): boolean => !same((from ?? blank)[key], to[key]);
  return defined({
    type: differs('kind') ? to.kind : undefined,
    direction: differs('direction') ? to.direction : undefined,
    optional: differs('optional') ? to.optional : undefined,
    default: differs('default') ? (to.default as ParamData['default']) : undefined,
    rank: differs('ranks') && to.kind.startsWith('tensor') ? ranksData(to.ranks) : undefined,
    formats: differs('formats') && to.kind.startsWith('tensor') ? formatsData(to.formats) : undefined,
  });
}

/** `current` is what the definition means now; a new one has none. */
export function patchMain(data: OpData, current: Facts | undefined, main: Facts, compactor: Compactor): OpData {
  const inherits = data.extends !== undefined || data.inplaceOf !== undefined;
  const names = main.params.map(({ name }) => name);
  const params = main.params.map((param, index) => {
    const renamed =
      current?.params.length === names.length && !names.includes(current.params[index].name)
        ? current.params[index]
        : undefined;
    const was = current?.params.find(({ name }) => name === param.name) ?? renamed;
    const written = was && data.params?.[was.name];
    const own: ParamData = { ...asMapping(written), ...differences(was, param) };
    if (!was || was.const !== param.const || was.direction !== param.direction || was.kind !== param.kind) {
      own.const = param.const === isConstByDefault(param.kind, param.direction) ? undefined : param.const;
    }
    // Once the products change, a second pass sees what the dtypes mean on them.
    if (!same(was?.dtypes, param.dtypes) && (!was || same(current?.products, main.products))) {
      const isInherited = was?.dtypes && own.dtypes === undefined;
      own.dtypes = isInherited
        ? compactor.amendments(was.dtypes, param.dtypes ?? {}, main.products)
        : compactor.dtypes(param.dtypes, main.products);
    }
    const touched = Object.entries(defined(own)).filter(
      ([key, value]) =>
        inherits ||
        same(value, asMapping(written)[key as keyof ParamData]) ||
        !(value === 'any' || (key === 'optional' && !value) || (key === 'direction' && value === 'in')),
    );
    const isBare = touched.length === 1 && own.type && typeof written !== 'object';
    return [param.name, isBare ? param.kind : Object.fromEntries(touched)] as const;
  });
  const patched = withKey(data, 'params', Object.fromEntries(params));
  if (same(current?.products, main.products)) return patched;
  return withKey(patched, 'products', main.products || inherits ? compactor.products(main.products) : undefined);
}

function changeFor(
  facts: Facts,
  main: Facts,
  mainDtypes: (name: string) => DtypesByProduct,
  compactor: Compactor,
): ChangeData {
  const params = facts.params.flatMap((param) => {
    const was = main.params.find(({ name }) => name === param.name);
    const isConstStated = was
      ? was.const !== param.const || was.kind !== param.kind || was.direction !== param.direction
      : param.const !== isConstByDefault(param.kind, param.direction);
    const dtypes = !was
      ? param.dtypes && compactor.dtypes(param.dtypes, facts.products)
      : was.kind === param.kind || param.dtypes
        ? compactor.amendments(mainDtypes(param.name), param.dtypes ?? {}, facts.products)
        : undefined;
    const change = defined({
      cName: param.cName === param.name ? undefined : param.cName,
      ...differences(was, param),
      const: isConstStated ? param.const : undefined,
      dtypes,
    });
    return Object.keys(change).length > 0 ? [[param.name, change] as const] : [];
  });
  const [order, mainOrder] = [facts, main].map((side) => side.params.map(({ name }) => name));
  return defined({
    products: same(facts.products, main.products) ? undefined : compactor.products(facts.products),
    order: same(order, mainOrder) ? undefined : order,
    params: params.length > 0 ? Object.fromEntries(params) : undefined,
  });
}

/** What `changes` can say: it cannot take back a default, nor make the products unknown. */
function meansSame(current: Facts, target: Facts): boolean {
  const params = target.params.map((param, index) => ({
    ...param,
    default: param.default ?? current.params[index]?.default,
  }));
  return same(current.params, params) && (!target.products || same(current.products, target.products));
}

/** Rewrites the entries of just those releases that do not yet mean their target. */
export function patchReleases(
  data: OpData,
  op: Op,
  target: Target,
  mainDtypes: (name: string) => DtypesByProduct,
  compactor: Compactor,
): OpData {
  let entries = Object.entries(data.changes ?? {}).map(([key, change]) => ({
    key,
    releases: key.split(',').map((name) => name.trim()),
    change,
  }));
  for (const [release, facts] of target.releases) {
    if (meansSame(op.releases.includes(release) ? factsOf(factsInRelease(op, release)) : target.main, facts)) continue;
    const change = changeFor(facts, target.main, mainDtypes, compactor);
    const own = entries.find(({ releases }) => same(releases, [release]));
    const twin = own ? undefined : entries.find((entry) => same(entry.change, change));
    entries = entries.flatMap((entry) => {
      if (entry === own) return Object.keys(change).length > 0 ? { ...entry, change } : [];
      const releases = entry.releases.filter((name) => name !== release).concat(entry === twin ? release : []);
      if (releases.length === 0) return [];
      return same(releases, entry.releases)
        ? entry
        : { ...entry, releases, key: releases.sort(compareReleases).join(', ') };
    });
    if (own || twin || Object.keys(change).length === 0) continue;
    const next = entries.findIndex(({ releases }) => compareReleases(releases[0], release) > 0);
    entries.splice(next < 0 ? entries.length : next, 0, { key: release, releases: [release], change });
  }
  const releases = [...target.releases.keys()];
  const listed = same(releases, op.releases) ? data : withKey(data, 'releases', releases);
  const changes = entries.length > 0 ? Object.fromEntries(entries.map(({ key, change }) => [key, change])) : undefined;
  return same(changes ?? {}, data.changes ?? {}) ? listed : withKey(listed, 'changes', changes);
}

/** Drops what `changes` says of parameters that the main list no longer has; `patchReleases` then restates it. */
export function withoutStaleChanges(data: OpData): OpData {
  const isKnown = (name: string, { order, params }: ChangeData): boolean =>
    Object.hasOwn(data.params ?? {}, name) || Boolean(order?.includes(name) && params?.[name]?.type);
  const entries = Object.entries(data.changes ?? {}).map(([key, change]) => {
    const isSound = [...(change.order ?? []), ...Object.keys(change.params ?? {})].every((name) =>
      isKnown(name, change),
    );
    return [key, isSound ? change : defined({ products: change.products })] as const;
  });
  const kept = entries.filter(([, change]) => Object.keys(change).length > 0);
  return withKey(data, 'changes', kept.length > 0 ? Object.fromEntries(kept) : undefined);
}
