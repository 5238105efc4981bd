// What the vendor's files, taken together, say of an op in each release.
import type { Direction } from '../../runtime/op/spec.js';
import { FORMAT_NAMES, isPrivateFormat, type Format } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { compareReleases } from '../../runtime/vocabulary/releases.js';
import { isPointer } from '../definition/names.js';
import { alignReleases, counterparts } from './align.js';
import { settleDirections } from './directions.js';
import { canonical, dtypesOn, same, type Facts, type ParamState } from './facts.js';
import { withOpDefs } from './opdef/fold.js';
import type { OpRecord } from './record.js';
import { areRivals } from './rivals.js';
import { hasPrototype, isTensorKind, renameIn, takesDtypes } from './statement.js';
import type { DtypeRows, StatedParam, StatedRule, Statement } from './statement.js';
import { renameRows, renameTies, type Ties } from './ties.js';

export interface VendorRule extends StatedRule {
  readonly since?: string;
}

export interface VendorRows extends DtypeRows {
  readonly since?: string;
  readonly before?: string;
}

export interface VendorView {
  readonly main: string;
  /** Oldest first. */
  readonly releases: ReadonlyMap<string, Facts>;
  /** These, and the rules, use the main release's names. */
  readonly expressions: ReadonlyMap<string, Ties>;
  readonly dtypeRows: readonly VendorRows[];
  readonly rules: readonly VendorRule[];
  readonly deprecated?: string;
  /** The part of `unread` that belongs to no one file. */
  readonly guesses: readonly string[];
  readonly unread: readonly string[];
}

const ROLES = { in: 'input', out: 'output', inout: 'input that is updated' } as const;

/** A page's "ND" nearly always means any format that is not tiled. */
function allowedFormats(stated: readonly Format[] | undefined): readonly Format[] | undefined {
  return stated?.includes('ND')
    ? FORMAT_NAMES.filter((format) => !isPrivateFormat(format) || stated.includes(format))
    : stated;
}

function inRelease(
  params: readonly Pick<StatedParam, 'name' | 'kind'>[],
  other: Facts['params'],
): (ParamState | undefined)[] {
  return alignReleases(params, other).map((index) => other[index]);
}

class Viewer {
  readonly releases: string[];

  constructor(
    private readonly symbol: string,
    private readonly record: OpRecord,
  ) {
    this.releases = Object.keys({ ...record.header, ...record.page }).sort(compareReleases);
  }

  prototype(release: string): readonly StatedParam[] | undefined {
    return [this.record.header[release], this.record.page[release]].find(hasPrototype)?.params;
  }

  /** For the main release: its own page, or else the nearest earlier one, or else the nearest later one. */
  mainPage(): Statement | undefined {
    const at = this.releases.indexOf(this.record.main);
    const nearestFirst = [...this.releases.slice(0, at + 1).reverse(), ...this.releases.slice(at + 1)];
    return nearestFirst.map((release) => this.record.page[release]).find(Boolean);
  }

  /** From that release's files alone, so that no other release can change how the op is called. */
  directions(release: string): ReturnType<typeof settleDirections> {
    const params = this.prototype(release) ?? [];
    const onPage = counterparts(params, this.record.page[release]?.params ?? []);
    const declared = onPage.map((param) => param?.direction ?? 'in');
    if (
      this.record.page[release]?.exposure &&
      onPage.every(Boolean) &&
      declared.some((direction) => direction !== 'in')
    )
      return { directions: declared, guessed: [] };
    return settleDirections(
      this.symbol,
      params.map((param, index) => ({ ...param, direction: onPage[index]?.direction ?? param.direction })),
    );
  }

  /** What a release leaves unsaid it takes from `neighbour`, the next release towards the main one. */
  facts(release: string, page: Statement | undefined, neighbour: Facts | undefined, main: Facts | undefined): Facts {
    const prototype = this.prototype(release) ?? [];
    const { directions } = this.directions(release);
    const stated = page?.products;
    const products = stated
      ? PRODUCTS.filter((product) => stated[product] ?? neighbour?.products?.includes(product))
      : neighbour?.products;
    // A header's comments count only where no release has a page.
    const said = page ? counterparts(prototype, page.params) : this.mainPage() ? [] : prototype;
    const [near, inMain] = [neighbour, main].map((facts) => inRelease(prototype, facts?.params ?? []));
    const params = prototype.map((declared, index): ParamState => {
      const { name, kind = 'tensor' } = declared;
      const [own, other] = [said.at(index), near[index]];
      const direction: Direction = (isTensorKind(kind) && (inMain[index] ?? other)?.direction) || directions[index];
      const isNullable =
        /Optional$/.test(name) ||
        own?.optional ||
        (page ? inMain[index] : other)?.optional ||
        (!neighbour && !own && declared.optional);
      const dtypes = dtypesOn(products, (product) =>
        stated && !(product in stated)
          ? other?.dtypes?.[product]
          : (own?.dtypes?.[product] ?? other?.dtypes?.[product]),
      );
      return {
        name,
        cName: name,
        kind,
        const: declared.const ?? false,
        direction,
        optional: isPointer(kind) && Boolean(isNullable) && !(direction === 'inout' && index === 0),
        default: own?.default ?? (other?.kind === kind ? other.default : undefined),
        dtypes: takesDtypes(kind) ? dtypes : undefined,
        ranks: isTensorKind(kind) ? (own?.ranks ?? other?.ranks) : undefined,
        formats: isTensorKind(kind) ? (allowedFormats(own?.formats) ?? other?.formats) : undefined,
      };
    });
    return canonical({ products, params });
  }
}

/** From a statement's names to the main release's. */
function namesFrom({ params }: Statement, main: Facts): Map<string, string | undefined> {
  const found = counterparts(params, main.params);
  return new Map(
    params.map(({ name, kind }, index) => [
      name,
      !kind || kind === found[index]?.kind ? found[index]?.name : undefined,
    ]),
  );
}

function rulesIn(statement: Statement | undefined, main: Facts, since?: string): VendorRule[] {
  return (statement?.rules ?? []).flatMap((rule) => {
    const use = statement && renameIn(rule.use, namesFrom(statement, main));
    return use ? { ...rule, use, since } : [];
  });
}

/** From the main release on, one set of rows for each run of releases that agree. A release with no page agrees. */
function rowsIn(record: OpRecord, known: readonly string[], source: Statement, main: Facts): VendorRows[] {
  const runs: { since: string; rows?: DtypeRows; hasMain?: boolean }[] = [];
  for (const release of known) {
    const page = release === record.main ? source : (record.page[release] as Statement | undefined);
    const rows = page?.dtypeRows && renameRows(page.dtypeRows, namesFrom(page, main));
    if (page && (runs.length === 0 || !same(rows, runs[runs.length - 1].rows))) runs.push({ since: release, rows });
    if (release === record.main) runs[runs.length - 1].hasMain = true;
  }
  const first = runs.findIndex(({ hasMain }) => hasMain);
  return runs.flatMap(({ since, rows }, index) =>
    rows && index >= first ? { ...rows, since: index > 0 ? since : undefined, before: runs.at(index + 1)?.since } : [],
  );
}

/** The parameters that only some releases have, and that can be neither passed nor left out. */
export function unfilledIn(releases: VendorView['releases'], main: Facts, mainRelease: string): string[] {
  return [...releases].flatMap(([release, { params }]) => {
    const inMain = inRelease(params, main.params);
    return params.flatMap(({ cName, optional, default: fallback }, index) =>
      inMain[index] || optional || fallback !== undefined
        ? []
        : `what to pass for ${cName}, which ${release} has and ${release === mainRelease ? 'the main list' : mainRelease} lacks`,
    );
  });
}

export function vendorView(symbol: string, stored: OpRecord): VendorView {
  const record = withOpDefs(stored);
  const viewer = new Viewer(symbol, record);
  const known = viewer.releases.filter((release) => viewer.prototype(release));
  const at = known.indexOf(record.main);
  const mainPage = viewer.mainPage();
  const main = viewer.facts(record.main, mainPage, undefined, undefined);
  const facts = new Map([[record.main, main]]);
  for (const outward of [known.slice(0, at).reverse(), known.slice(at + 1)]) {
    let neighbour = main;
    for (const release of outward)
      facts.set(release, (neighbour = viewer.facts(release, record.page[release], neighbour, main)));
  }

  const source = mainPage ?? record.header[record.main];
  const names = namesFrom(source, main);
  // Sizes hold in every release, so they would refuse a rank that only another has.
  const keepsRanks = ({ name, ranks }: ParamState): boolean =>
    [...facts.values()].every(({ params }) => {
      const other = inRelease(main.params, params)[main.params.findIndex((param) => param.name === name)];
      return !other?.ranks || other.ranks.every((rank) => ranks?.includes(rank));
    });
  const expressions = source.params.flatMap((param) => {
    const target = main.params.find(({ name }) => name === names.get(param.name));
    if (!target) return [];
    const sizes = param.sizes && keepsRanks(target) ? param.sizes : undefined;
    const contiguous = target.direction === 'in' ? undefined : param.contiguous;
    return [[target.name, renameTies({ ...param, sizes, contiguous }, names)] as const];
  });
  const rules = [
    ...rulesIn(source, main),
    ...known.slice(at + 1).flatMap((release) => rulesIn(record.page[release], main, release)),
  ];
  const { guessed } = viewer.directions(record.main);
  const roleOf = (name: string): string => ROLES[main.params.find((param) => param.name === name)?.direction ?? 'in'];
  const contested = known.filter((release) => {
    const [header, page] = [record.header[release], record.page[release]];
    return hasPrototype(header) && hasPrototype(page) && areRivals(header.params, page.params);
  });
  const statements = [...Object.values(record.header), ...Object.values(record.page)];
  const guesses = [
    ...unfilledIn(facts, main, record.main),
    ...guessed.map((name) => `the direction of ${name}, which is taken for an ${roleOf(name)}`),
    ...contested.map((release) => `the prototype on the page of ${release}, which differs from the header's`),
    ...(main.params.every(({ direction }) => direction === 'in') ? ['the outputs: no parameter seems to be one'] : []),
  ];
  return {
    main: record.main,
    releases: new Map(known.map((release) => [release, facts.get(release) ?? main])),
    expressions: new Map(expressions),
    dtypeRows: rowsIn(record, known, source, main),
    rules: rules.filter(({ use }, index) => rules.findIndex((other) => other.use === use) === index),
    deprecated: viewer.releases.map((release) => record.page[release]).findLast(Boolean)?.deprecated,
    guesses,
    unread: [...new Set([...statements.flatMap(({ unread }) => unread ?? []), ...guesses])],
  };
}
