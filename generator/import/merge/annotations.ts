// Merges what is text and not a plain fact: expressions, rules, the deprecation and `unread`.
import type { OpData, RuleData } from '../../definition/schema.js';
import { same, type Facts } from '../facts.js';
import { renameIn } from '../statement.js';
import type { VendorView } from '../vendor-view.js';
import { asMapping, defined, withKey } from './patch.js';
import { alignByCName, clashOn, pick, type Clash } from './three-way.js';

const LOOSE_KEYS = { shape: 'defaultShape', dtype: 'defaultDtype' } as const;

/** The vendor's expressions and rules, in the names of `facts`. */
function inNamesOf(view: VendorView | undefined, facts: Facts): Pick<VendorView, 'expressions' | 'rules'> {
  const main = view?.releases.get(view.main);
  if (!view || !main) return { expressions: new Map(), rules: [] };
  const places = alignByCName(main, facts);
  const names = new Map(main.params.map(({ name }, index) => [name, facts.params[places[index]]?.name]));
  const expressions = [...view.expressions].map(
    ([name, { shape, dtype }]) =>
      [
        names.get(name) ?? '',
        { shape: shape && renameIn(shape, names), dtype: dtype && renameIn(dtype, names) },
      ] as const,
  );
  const rules = view.rules.flatMap((rule) => {
    const use = renameIn(rule.use, names);
    return use ? defined({ ...rule, use }) : [];
  });
  return { expressions: new Map(expressions), rules };
}

export interface AnnotationSides {
  readonly base: VendorView | undefined;
  readonly vendor: VendorView;
  /** The main facts before and after the merge, whose names may differ. */
  readonly before: Facts;
  readonly after: Facts;
}

export function mergeExpressions(
  data: OpData,
  { base, vendor, before, after }: AnnotationSides,
  clashes: Clash[],
): OpData {
  const [was, now] = [inNamesOf(base, before), inNamesOf(vendor, after)];
  const places = alignByCName(after, before);
  const inherits = data.extends !== undefined || data.inplaceOf !== undefined;
  const params = Object.entries(data.params ?? {}).map(([name, written], index) => {
    const own = asMapping(written);
    for (const key of ['shape', 'dtype'] as const) {
      // An inherited or looser expression is an edit that the vendor's word should not override.
      if (own[key] === undefined && (inherits || own[LOOSE_KEYS[key]] !== undefined)) continue;
      const stated = now.expressions.get(name)?.[key];
      const sides = {
        base: was.expressions.get(before.params[places[index]]?.name)?.[key],
        vendor: stated,
        ours: own[key],
      };
      own[key] = pick(sides, () => stated && sides.base && clashes.push(clashOn(`${name}'s ${key}`, own[key], stated)));
    }
    return [name, same(own, asMapping(written)) ? written : defined(own)] as const;
  });
  const holds = (rules: readonly RuleData[], rule: RuleData): boolean => rules.some((other) => same(other, rule));
  const kept = (data.rules ?? []).filter((rule) => !holds(was.rules, rule) || holds(now.rules, rule));
  const wasStated = ({ use }: RuleData): boolean =>
    was.rules.some((rule) => rule.use === use && !holds(data.rules ?? [], rule));
  const added = now.rules.filter((rule) => !wasStated(rule) && !kept.some(({ use }) => use === rule.use));
  const rules = [...kept, ...added];
  const withParams = withKey(data, 'params', Object.fromEntries(params));
  return same(rules, data.rules ?? [])
    ? withParams
    : withKey(withParams, 'rules', rules.length > 0 ? rules : undefined);
}

/** `placeOf` gives the file and line of something newly unread. */
export function mergeNotes(
  data: OpData,
  { base, vendor }: Pick<AnnotationSides, 'base' | 'vendor'>,
  placeOf: (message: string) => string,
  clashNotes: readonly string[],
): OpData {
  const deprecated = pick({ base: base?.deprecated, vendor: vendor.deprecated, ours: data.deprecated });
  const gone = base?.unread.filter((message) => !vendor.unread.includes(message)) ?? [];
  const unread = [
    ...(data.unread ?? []).filter((entry) => !gone.some((message) => entry.endsWith(`: ${message}`))),
    ...vendor.unread
      .filter((message) => !base?.unread.includes(message))
      .map((message) => `${placeOf(message)}: ${message}`),
    ...clashNotes,
  ];
  const noted = withKey(data, 'deprecated', deprecated);
  return same(unread, data.unread ?? [])
    ? noted
    : withKey(noted, 'unread', unread.length > 0 ? [...new Set(unread)] : undefined);
}
