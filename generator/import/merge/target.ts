// What a definition should mean once the vendor's news is merged in, in every release.
import { applicableRelease, compareReleases } from '../../../runtime/vocabulary/releases.js';
import type { Op } from '../../model/op.js';
import { factsInRelease } from '../../model/release-facts.js';
import { factsOf, MAIN_RELEASE, same, type Facts } from '../facts.js';
import type { VendorView } from '../vendor-view.js';
import { inFormOf, withCallerNames, withInputsOf, withNullsOf } from './call-form.js';
import { alignByCName, hasSameKinds, mergeFacts, prototypeClash, type Clash } from './three-way.js';

export interface Target {
  readonly main: Facts;
  /** Oldest first. */
  readonly releases: ReadonlyMap<string, Facts>;
  readonly clashes: readonly (Clash & { readonly release: string })[];
}

/** Import writes no summary, so a definition that has one has been gone over by someone. */
export function isFinished({ summary }: Op): boolean {
  return summary !== '';
}

function factsNear({ releases }: VendorView, release: string): Facts {
  return releases.get(applicableRelease([...releases.keys()], release) ?? release) as Facts;
}

export function unchangedTarget(op: Op): Target {
  const releases = op.releases.map((release) => [release, factsOf(factsInRelease(op, release))] as const);
  return { main: factsOf(op), releases: new Map(releases), clashes: [] };
}

export function newTarget(view: VendorView): Target {
  const main = factsNear(view, view.main);
  const releases = [...view.releases].map(
    ([release, facts]) => [release, withCallerNames(facts, main, new Map())] as const,
  );
  return { main, releases: new Map(releases), clashes: [] };
}

/** With no earlier word from the vendor, every fact counts as edited; only a new release's prototype is news. */
function assumedBase(op: Op, release: string, vendor: Facts, clashes: Clash[]): Facts {
  const ours = factsOf(factsInRelease(op, release));
  const isStated = op.releases.length === 0 || op.releases.includes(release);
  if (isStated && !hasSameKinds(ours, vendor)) {
    clashes.push(prototypeClash(ours, vendor));
    return vendor;
  }
  const places = alignByCName(ours, vendor);
  const differing = [
    ...(vendor.products && !same(ours.products, vendor.products) ? ['the products'] : []),
    ...ours.params.flatMap((param, index) =>
      (['direction', 'optional', 'dtypes', 'ranks', 'formats'] as const)
        .filter(
          (key) =>
            ![undefined, JSON.stringify(param[key])].includes(JSON.stringify(vendor.params[places[index]]?.[key])),
        )
        .map((key) => `${param.name}.${key}`),
    ),
  ];
  if (differing.length > 0) {
    clashes.push({
      message: `the definition was not made by import, so it keeps its own ${differing.join(', ')}`,
      settled: true,
    });
  }
  const params = ours.params.map((param, index) => ({
    ...(vendor.params[places[index]] ?? param),
    cName: param.cName,
    kind: param.kind,
    const: param.const,
  }));
  return { products: vendor.products, params };
}

/** With `keepMain`, the main keys stay as they are, and all the news goes under `changes`. */
export function mergedTarget(op: Op, base: VendorView | undefined, vendor: VendorView, keepMain: boolean): Target {
  const clashes: (Clash & { release: string })[] = [];
  const statesMainRelease = op.releases.includes(MAIN_RELEASE) && base?.main !== MAIN_RELEASE;
  const merge = (release: string, before: string, ours: Facts): Facts => {
    const found: Clash[] = [];
    const now = factsNear(vendor, release);
    const isFirstWord = !base || (statesMainRelease && release === MAIN_RELEASE);
    const was = isFirstWord ? assumedBase(op, release, now, found) : factsNear(base, before);
    const facts = mergeFacts({ base: was, vendor: now, ours, isFinished: isFinished(op) }, found);
    clashes.push(...found.map((clash) => ({ ...clash, release })));
    return facts;
  };

  const ours = factsOf(op);
  const merged = !base || keepMain || statesMainRelease ? ours : merge(vendor.main, base.main, ours);
  const keepsForm = isFinished(op) && base?.main !== vendor.main;
  const formed = keepsForm ? inFormOf(ours, merged) : merged;
  const renames = new Map(formed.params.map(({ name, cName }) => [name, cName]));
  let main: Facts = { ...formed, params: formed.params.map((param) => ({ ...param, name: param.cName })) };
  // A release that was imported before and is not listed now was taken out by hand.
  const added = [...vendor.releases.keys()].filter((release) => !base?.releases.has(release));
  const releases = [...new Set([...op.releases, ...added])].sort(compareReleases).map((release) => {
    const current = factsOf(factsInRelease(op, release));
    const isNewMain = release === vendor.main && merged !== ours && !op.releases.includes(release);
    const facts = isNewMain ? merged : vendor.releases.has(release) ? merge(release, release, current) : current;
    const named = withCallerNames(facts, main, renames);
    const isLater = base && !op.releases.includes(release) && compareReleases(release, base.main) > 0;
    if (isLater && !keepMain && (keepsForm || release !== vendor.main)) main = withInputsOf(main, named);
    return [release, keepMain ? withNullsOf(main, current, named) : named] as const;
  });
  const distinct = clashes.filter(
    ({ message }, index) => clashes.findIndex((other) => other.message === message) === index,
  );
  return { main, releases: new Map(releases), clashes: distinct };
}
