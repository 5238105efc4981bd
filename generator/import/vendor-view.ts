// What the vendor's files, taken together, say of an op in each release.
import type { Direction } from '../../runtime/op/spec.js';
import { FORMAT_NAMES, isPrivateFormat, type Format } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { compareReleases } from '../../runtime/vocabulary/releases.js';
import { isPointer } from '../definition/names.js';
import { counterparts } from './align.js';
import { settleDirections } from './directions.js';
import { canonical, dtypesOn, type Facts, type ParamState } from './facts.js';
import type { OpRecord } from './record.js';
import { hasPrototype, isTensorKind, renameIn, takesDtypes } from './statement.js';
import type { StatedParam, StatedRule, Statement } from './statement.js';

export interface VendorRule extends StatedRule {
  readonly since?: string;
}

export interface VendorView {
  readonly main: string;
  /** Oldest first. */
  readonly releases: ReadonlyMap<string, Facts>;
  /** These, and the rules, use the main release's names. */
  readonly expressions: ReadonlyMap<string, Pick<StatedParam, 'shape' | 'dtype'>>;
  readonly rules: readonly VendorRule[];
  readonly deprecated?: string;
  /** The part of `unread` that belongs to no one file. */
  readonly guesses: readonly string[];
  readonly unread: readonly string[];
}

/** A page's "ND" nearly always means any format that is not tiled. */
function allowedFormats(stated: readonly Format[] | undefined): readonly Format[] | undefined {
  return stated?.includes('ND')
    ? FORMAT_NAMES.filter((format) => !isPrivateFormat(format) || stated.includes(format))
    : stated;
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
    const [near, inMain] = [neighbour, main].map((facts) => counterparts(prototype, facts?.params ?? []));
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

export function vendorView(symbol: string, record: OpRecord): VendorView {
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
  const expressions = source.params.flatMap(({ name, shape, dtype }) => {
    const target = names.get(name);
    return target
      ? [[target, { shape: shape && renameIn(shape, names), dtype: dtype && renameIn(dtype, names) }] as const]
      : [];
  });
  const rules = [
    ...rulesIn(source, main),
    ...known.slice(at + 1).flatMap((release) => rulesIn(record.page[release], main, release)),
  ];
  const { guessed } = viewer.directions(record.main);
  const statements = [...Object.values(record.header), ...Object.values(record.page)];
  const unfilled = [...facts].flatMap(([release, { params }]) => {
    const inMain = counterparts(params, main.params);
    return params.flatMap(({ name, optional, default: fallback }, index) =>
      inMain[index] || optional || fallback !== undefined
        ? []
        : `what to pass for ${name}, which ${release} has and ${record.main} lacks`,
    );
  });
  const guesses = [
    ...unfilled,
    ...guessed.map((name) => `the direction of ${name}, which is taken for an output`),
    ...(main.params.every(({ direction }) => direction === 'in') ? ['the outputs: no parameter seems to be one'] : []),
  ];
  return {
    main: record.main,
    releases: new Map(known.map((release) => [release, facts.get(release) ?? main])),
    expressions: new Map(expressions),
    rules: rules.filter(({ use }, index) => rules.findIndex((other) => other.use === use) === index),
    deprecated: viewer.releases.map((release) => record.page[release]).findLast(Boolean)?.deprecated,
    guesses,
    unread: [...new Set([...statements.flatMap(({ unread }) => unread ?? []), ...guesses])],
  };
}
