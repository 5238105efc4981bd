// Merges what is text and not a plain fact: expressions, rules, the deprecation and `unread`.
import { isDeepStrictEqual } from 'node:util';
import type { OpData, ParamData, RuleData } from '../../definition/schema.js';
import { same, type Facts } from '../facts.js';
import { renameIn } from '../statement.js';
import { renameRows, renameTies } from '../ties.js';
import type { VendorView } from '../vendor-view.js';
import { sizesData, type Compactor } from './compact.js';
import { asMapping, defined, withKey } from './keys.js';
import { alignByCName, clashOn, pick, type Clash } from './three-way.js';
import { flowText } from './yaml-text.js';

/** For each key that import writes, those by which a definition may say the same in its own way. */
const OTHER_WAYS = {
  shape: ['defaultShape', 'sizes', 'defaultSizes'],
  sizes: ['defaultShape', 'defaultSizes'],
  dtype: ['defaultDtype'],
  defaultShape: ['shape', 'sizes', 'defaultSizes'],
  defaultDtype: ['dtype'],
  contiguous: [],
} as const;

type WrittenTies = Pick<ParamData, keyof typeof OTHER_WAYS>;

interface Written {
  readonly expressions: ReadonlyMap<string, WrittenTies>;
  readonly rules: readonly RuleData[];
  readonly rowRules: readonly RuleData[];
}

/** The vendor's expressions and rules as a definition writes them, in the names of `facts`. */
function inNamesOf(view: VendorView | undefined, facts: Facts, compactor: Compactor): Written {
  const main = view?.releases.get(view.main);
  if (!view || !main) return { expressions: new Map(), rules: [], rowRules: [] };
  const places = alignByCName(main, facts);
  const names = new Map(main.params.map(({ name }, index) => [name, facts.params[places[index]]?.name]));
  const expressions = [...view.expressions].map(([name, ties]): [string, WrittenTies] => {
    const { sizes, ...rest } = renameTies(ties, names);
    return [names.get(name) ?? '', { ...rest, sizes: sizes && sizesData(sizes) }];
  });
  const rowRules = view.dtypeRows.flatMap((stated) => {
    const { params, rows, ...limits } = renameRows(stated, names) ?? {};
    return rows ? defined({ dtypesOf: params?.slice(), ...limits, rows: compactor.rows(rows, main.products) }) : [];
  });
  const rules = view.rules.flatMap((rule) => {
    const use = renameIn(rule.use, names);
    return use ? defined({ ...rule, use }) : [];
  });
  return { expressions: new Map(expressions), rules, rowRules };
}

export interface AnnotationSides {
  readonly base: VendorView | undefined;
  readonly vendor: VendorView;
  /** The main facts before and after the merge, whose names may differ. */
  readonly before: Facts;
  readonly after: Facts;
  readonly isFinished: boolean;
}

/** Rows are replaced while they stand as import wrote them. Once edited or deleted, they are the definition's own. */
function mergeRowRules(
  ours: readonly RuleData[],
  was: Written,
  now: Written,
  isFinished: boolean,
): readonly RuleData[] {
  const isIn = (rules: readonly RuleData[]) => (rule: RuleData) =>
    rules.some((other) => isDeepStrictEqual(other, rule));
  const isOurs =
    was.rowRules.length > 0 ? !was.rowRules.every(isIn(ours)) : isFinished || ours.some(({ dtypesOf }) => dtypesOf);
  if (isOurs) return ours;
  const kept = ours.filter((rule) => !isIn(was.rowRules)(rule) || isIn(now.rowRules)(rule));
  return [...kept, ...now.rowRules.filter((rule) => !isIn(kept)(rule))];
}

export function mergeExpressions(
  data: OpData,
  { base, vendor, before, after, isFinished }: AnnotationSides,
  compactor: Compactor,
  clashes: Clash[],
): OpData {
  const [was, now] = [inNamesOf(base, before, compactor), inNamesOf(vendor, after, compactor)];
  const places = alignByCName(after, before);
  const inherits = data.extends !== undefined || data.inplaceOf !== undefined;
  const params = Object.entries(data.params ?? {}).map(([name, written], index) => {
    const own = asMapping(written);
    const [earlier, stated] = [was.expressions.get(before.params[places[index]]?.name), now.expressions.get(name)];
    const isEdit = (key: keyof ParamData): boolean =>
      own[key] !== undefined && !same(own[key], earlier?.[key as keyof WrittenTies]);
    const merged = (Object.keys(OTHER_WAYS) as (keyof WrittenTies)[]).flatMap((key) => {
      const sides = { base: earlier?.[key], vendor: stated?.[key], ours: own[key] };
      // An inherited or looser expression is an edit that the vendor's word should not override.
      if (sides.ours === undefined && (inherits || OTHER_WAYS[key].some(isEdit))) return [];
      if (isFinished && !(sides.base && sides.vendor)) return [];
      const [ours, vendors] = [sides.ours, sides.vendor].map((value) => value && flowText(value, false));
      return [
        [key, pick(sides, () => vendors && sides.base && clashes.push(clashOn(`${name}'s ${key}`, ours, vendors)))],
      ];
    });
    Object.assign(own, Object.fromEntries(merged));
    return [name, same(own, asMapping(written)) ? written : defined(own)] as const;
  });
  const holds = (rules: readonly RuleData[], rule: RuleData): boolean => rules.some((other) => same(other, rule));
  const kept = (data.rules ?? []).filter(
    (rule) => !holds(was.rules, rule) || holds(now.rules, rule) || (isFinished && base?.main !== vendor.main),
  );
  const wasStated = ({ use }: RuleData): boolean =>
    was.rules.some((rule) => rule.use === use && !holds(data.rules ?? [], rule));
  const added = now.rules.filter(
    (rule) => (!isFinished || rule.since) && !wasStated(rule) && !kept.some(({ use }) => use === rule.use),
  );
  const rules = [...mergeRowRules([...kept, ...added], was, now, isFinished)];
  const withParams = withKey(data, 'params', Object.fromEntries(params));
  return same(rules, data.rules ?? [])
    ? withParams
    : withKey(withParams, 'rules', rules.length > 0 ? rules : undefined);
}

/** `placeOf` gives the file and line of something newly unread. */
export function mergeNotes(
  data: OpData,
  { base, vendor, isFinished }: AnnotationSides,
  placeOf: (message: string) => string,
  clashNotes: readonly string[],
): OpData {
  const deprecated = pick({ base: base?.deprecated, vendor: vendor.deprecated, ours: data.deprecated });
  const gone = base?.unread.filter((message) => !vendor.unread.includes(message)) ?? [];
  // Whoever finished the definition has been through those releases.
  const isReviewed = isFinished && [...vendor.releases.keys()].every((release) => base?.releases.has(release));
  const unread = [
    ...(data.unread ?? []).filter((entry) => !gone.some((message) => entry.endsWith(`: ${message}`))),
    ...vendor.unread
      .filter((message) => !isReviewed && !base?.unread.includes(message))
      .map((message) => `${placeOf(message)}: ${message}`),
    ...clashNotes,
  ];
  const noted = withKey(data, 'deprecated', deprecated);
  return same(unread, data.unread ?? [])
    ? noted
    : withKey(noted, 'unread', unread.length > 0 ? [...new Set(unread)] : undefined);
}
