// Merges one release's facts: what the vendor said before, what it says now, and what the definition says.
import { DTYPE_NAMES } from '../../../runtime/vocabulary/dtypes.js';
import { PRODUCTS } from '../../../runtime/vocabulary/products.js';
import { cTypeOf, isPointer } from '../../definition/names.js';
import { alignReleases } from '../align.js';
import { canonical, dtypesOn, same, type Facts, type ParamState } from '../facts.js';
import { isTensorKind, takesDtypes } from '../statement.js';
import { formatsData, ranksData } from './compact.js';

export interface Sides<T> {
  readonly base: T;
  readonly vendor: T;
  readonly ours: T;
}

export interface FactSides extends Sides<Facts> {
  /** Someone has gone over the definition and programs may call it, so it gets no new limit and no call of it breaks. */
  readonly isFinished: boolean;
}

export interface Clash {
  readonly message: string;
  /** Nothing is left to decide, so it is reported but not noted in the definition. */
  readonly settled?: boolean;
}

const shown = (value: unknown): string => (Array.isArray(value) ? value.join(', ') : String(value ?? 'not stated'));

export function clashOn(what: string, ours: unknown, vendor: unknown): Clash {
  return { message: `${what}: the definition keeps ${shown(ours)}, but the vendor now says ${shown(vendor)}` };
}

/** The side that changed wins. Where both did, ours stays and `onClash` is told. */
export function pick<T>({ base, vendor, ours }: Sides<T>, onClash?: () => void): T {
  if (same(ours, base)) return vendor;
  if (!same(vendor, base) && !same(vendor, ours)) onClash?.();
  return ours;
}

/** Member by member, so that changes to different members do not clash. */
function mergeSet<T>(
  all: readonly T[],
  sides: Sides<readonly T[] | undefined>,
  what: string,
  clashes: Clash[],
): readonly T[] | undefined {
  const { base, vendor, ours } = sides;
  // Where the definition sets no limit, it already allows whatever the vendor does.
  if (base && !ours) return undefined;
  if (!base || !vendor || !ours) return pick(sides, () => clashes.push(clashOn(what, ours, vendor)));
  const changed = all.filter((item) => base.includes(item) !== vendor.includes(item));
  const news = changed.filter((item) => ours.includes(item) !== vendor.includes(item));
  if (news.length > 0 && !same(ours, base)) {
    const amendments = news.map((item) => `${vendor.includes(item) ? '+' : '-'}${String(item)}`).join(', ');
    clashes.push({
      message: `${what}: edited here and changed by the vendor (${amendments}); both are kept`,
      settled: true,
    });
  }
  return all.filter((item) => (changed.includes(item) ? vendor : ours).includes(item));
}

function mergeParam(
  params: Sides<ParamState>,
  facts: FactSides,
  products: Facts['products'],
  clashes: Clash[],
): ParamState {
  const { base, vendor, ours } = params;
  const merge = <K extends keyof ParamState>(
    key: K,
    label: string = key,
    show: (value: ParamState[K]) => unknown = (value) => value,
  ): ParamState[K] =>
    pick({ base: base[key], vendor: vendor[key], ours: ours[key] }, () =>
      // A definition that sets no limit already allows whatever the vendor does.
      clashes.push({
        ...clashOn(`${ours.name}'s ${label}`, show(ours[key]), show(vendor[key])),
        settled: ours[key] === undefined,
      }),
    );
  const limit = <K extends 'ranks' | 'formats'>(
    key: K,
    label: string,
    show: (value: ParamState[K]) => unknown,
  ): ParamState[K] => {
    const [was, now, own]: (readonly unknown[] | undefined)[] = [base[key], vendor[key], ours[key]];
    const isAllowed = own && !same(own, was) && now?.every((item) => own.includes(item));
    return facts.isFinished && (!was || !now || !own || isAllowed) ? ours[key] : merge(key, label, show);
  };
  const kind = merge('kind', 'type');
  const direction = merge('direction');
  if (facts.isFinished && direction !== ours.direction)
    clashes.push(clashOn(`${ours.name}'s direction`, ours.direction, direction));
  const dtypes = dtypesOn(products, (product) => {
    const [hadIt, hasIt, weHaveIt] = [facts.base, facts.vendor, facts.ours].map(
      (side) => side.products?.includes(product) ?? true,
    );
    const sets = { base: base.dtypes?.[product], vendor: vendor.dtypes?.[product], ours: ours.dtypes?.[product] };
    if (!weHaveIt) return sets.vendor;
    if (facts.isFinished && !(sets.base && sets.vendor)) return sets.ours;
    return hadIt && hasIt ? mergeSet(DTYPE_NAMES, sets, `${ours.name}'s dtypes`, clashes) : sets.ours;
  });
  return {
    name: ours.name,
    cName: vendor.cName === base.cName ? ours.cName : vendor.cName,
    kind,
    const: merge('const'),
    direction: isTensorKind(kind) ? (facts.isFinished ? ours.direction : direction) : 'in',
    optional: isPointer(kind) && (merge('optional') || (facts.isFinished && ours.optional)),
    default: merge('default'),
    dtypes: takesDtypes(kind) ? dtypes : undefined,
    ranks: isTensorKind(kind) ? limit('ranks', 'rank', ranksData) : undefined,
    formats: isTensorKind(kind) ? limit('formats', 'formats', formatsData) : undefined,
  };
}

export function alignByCName(from: Facts, to: Facts): number[] {
  const [a, b] = [from, to].map(({ params }) => params.map(({ cName, kind }) => ({ name: cName, kind })));
  return alignReleases(a, b);
}

export function hasSameKinds(a: Facts, b: Facts): boolean {
  return a.params.length === b.params.length && a.params.every(({ kind }, index) => kind === b.params[index].kind);
}

export function prototypeClash(ours: Facts, vendor: Facts): Clash {
  const [kept, stated] = [ours, vendor].map(
    ({ params }) => `(${params.map((param) => `${cTypeOf(param.kind, param.const)} ${param.cName}`).join(', ')})`,
  );
  return clashOn('the prototype', kept, stated);
}

export function mergeFacts(sides: FactSides, clashes: Clash[]): Facts {
  const { base, vendor, ours } = sides;
  if (same(base, vendor)) return ours;
  // Products that someone filled in are no clash with the vendor's first word on them: both count.
  const products = mergeSet(
    PRODUCTS,
    {
      base: base.products ?? (sides.isFinished && vendor.products ? [] : undefined),
      vendor: vendor.products,
      ours: ours.products,
    },
    'the products',
    clashes,
  );
  const [vendorInBase, oursInBase] = [alignByCName(vendor, base), alignByCName(ours, base)];
  const isUnmoved = (places: readonly number[]): boolean => same(places, [...base.params.keys()]);
  const merged = (at: number): ParamState | undefined => {
    const params = {
      base: base.params[at],
      vendor: vendor.params[vendorInBase.indexOf(at)],
      ours: ours.params[oursInBase.indexOf(at)],
    };
    return at >= 0 && params.vendor && params.ours ? mergeParam(params, sides, products, clashes) : undefined;
  };
  const followsVendor = !isUnmoved(vendorInBase) && isUnmoved(oursInBase);
  if (!isUnmoved(vendorInBase) && !followsVendor && !hasSameKinds(ours, vendor))
    clashes.push(prototypeClash(ours, vendor));
  const [list, places] = followsVendor ? [vendor, vendorInBase] : [ours, oursInBase];
  return canonical({ products, params: list.params.map((param, index) => merged(places[index]) ?? param) });
}
