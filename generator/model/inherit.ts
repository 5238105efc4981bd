// Flattens `extends` and `inplaceOf`. Each inherited piece keeps its own place, and the names that it was written with.
import type { FamilyFile, OpFile } from '../definition/files.js';
import { MAX_ANCESTORS, MAX_PARAMS, MAX_RULES } from '../definition/limits.js';
import type { BreaksData, ParamData, RuleData } from '../definition/schema.js';
import type { Site } from '../definition/site.js';
import type { Macro, Renames } from '../expr/scope.js';
import { suggest } from '../support/suggest.js';
import { itemsOf, NO_RENAMES, readMacros } from './library.js';
import type { CallSketch } from './op.js';

export interface Scoped<T> {
  readonly data: T;
  readonly site: Site;
  readonly renames: Renames;
}

export interface ParamLayers {
  /** The most general first. */
  readonly layers: readonly Scoped<ParamData>[];
  /** The outputs that an in-place op writes into this parameter, whose conditions it takes on. */
  readonly folded: readonly ParamLayers[];
}

export interface Flattened {
  /** Every file that went into it. */
  readonly lineage: readonly (OpFile | FamilyFile)[];
  /** How many it inherits from, counted once for each way that leads to them. */
  readonly ancestors: number;
  readonly params: ReadonlyMap<string, ParamLayers>;
  readonly macros: ReadonlyMap<string, Macro>;
  readonly rules: readonly Scoped<RuleData>[];
  readonly without: readonly string[];
  readonly guards: readonly Scoped<string>[];
  readonly breaks: ReadonlyMap<string, Scoped<BreaksData>>;
  readonly products?: Scoped<string | string[]>;
  readonly example?: CallSketch;
  readonly summary?: string;
}

/** The layer that decides a key. */
export function layerOf<K extends keyof ParamData>(
  { layers }: ParamLayers,
  key: K,
): Scoped<NonNullable<ParamData[K]>> | undefined {
  const layer = layers.findLast(({ data }) => data[key] !== undefined);
  return (
    layer && { data: layer.data[key] as NonNullable<ParamData[K]>, site: layer.site.at(key), renames: layer.renames }
  );
}

const DEFAULT_KEYS = {
  shape: ['defaultShape', 'defaultSizes'],
  sizes: ['defaultShape', 'defaultSizes'],
  dtype: ['defaultDtype'],
} as const;

/** What a given tensor must have. A later layer's `defaultShape` lifts an inherited `shape`. */
export function requiredLayer<K extends keyof typeof DEFAULT_KEYS>(
  { layers }: ParamLayers,
  key: K,
): Scoped<NonNullable<ParamData[K]>> | undefined {
  const deciding = layers.filter(({ data }) => [key, ...DEFAULT_KEYS[key]].some((other) => other in data));
  return layerOf({ layers: deciding.slice(-1), folded: [] }, key);
}

export function isOutput(param: ParamLayers): boolean {
  return layerOf(param, 'direction')?.data === 'out';
}

/** Where two names become one, the first wins: an in-place op's input comes before the output folded into it. */
export function renameSketch(sketch: CallSketch, renames: Renames): CallSketch {
  const entries = Object.entries(sketch).map(([name, value]) => [renames.get(name) ?? name, value] as const);
  return Object.fromEntries(
    entries.filter(([name], index) => entries.findIndex(([other]) => other === name) === index),
  );
}

function ownParams({ data, site }: OpFile | FamilyFile): Map<string, Scoped<ParamData>> {
  return new Map(
    Object.entries(data.params ?? {}).map(([name, param]) => [
      name,
      { data: typeof param === 'string' ? { type: param } : param, site: site.at('params', name), renames: NO_RENAMES },
    ]),
  );
}

/** Inputs match by name, or else by position; the first output goes to the first inout parameter. */
function inplaceRenames(parent: Flattened, own: ReadonlyMap<string, Scoped<ParamData>>): [string, string][] {
  const names = [...own.keys()];
  const target = names.find((name) => own.get(name)?.data.direction === 'inout');
  const inputs = [...parent.params].filter(([, param]) => !isOutput(param)).map(([name]) => name);
  const output = [...parent.params].find(([name, param]) => isOutput(param) && !own.has(name));
  const moved = inputs.flatMap((name, index): [string, string][] =>
    own.has(name) || index >= names.length || parent.params.has(names[index]) ? [] : [[name, names[index]]],
  );
  return output && target ? [...moved, [output[0], target]] : moved;
}

function renamed(parent: Flattened, renames: Renames): Flattened {
  if (renames.size === 0) return parent;
  const move = <T extends { renames: Renames }>(piece: T): T => {
    const through = [...piece.renames].map(([from, to]) => [from, renames.get(to) ?? to] as const);
    return { ...piece, renames: new Map([...renames, ...through]) };
  };
  const moveParam = ({ layers, folded }: ParamLayers): ParamLayers => ({
    layers: layers.map(move),
    folded: folded.map(moveParam),
  });
  const params = new Map<string, ParamLayers>();
  for (const [name, param] of [...parent.params].sort(([, a], [, b]) => Number(isOutput(a)) - Number(isOutput(b)))) {
    const target = renames.get(name) ?? name;
    const input = params.get(target);
    params.set(target, input ? { ...input, folded: [...input.folded, moveParam(param)] } : moveParam(param));
  }
  return {
    ...parent,
    params,
    macros: new Map([...parent.macros].map(([name, macro]) => [name, move(macro)])),
    rules: parent.rules.map(move),
    guards: parent.guards.map(move),
    breaks: new Map([...parent.breaks].map(([id, hint]) => [id, move(hint)])),
    example: parent.example && renameSketch(parent.example, renames),
  };
}

const TOO_MANY_ANCESTORS = `a definition may inherit from at most ${MAX_ANCESTORS} families and ops, at any remove`;

function countAncestors(parents: readonly Flattened[]): number {
  return parents.reduce((count, { ancestors }) => count + ancestors + 1, 0);
}

/** No more than the limit allows, with an error where there are more. */
function limited<T>(items: readonly T[], most: number, what: string, site: Site): T[] {
  if (items.length > most) site.error(`this has ${items.length} ${what}, but may have at most ${most}`, 'key');
  return items.length > most ? [] : [...items];
}

export class Inheritance {
  private depth = 0;
  private readonly done = new Map<OpFile | FamilyFile, Flattened | 'in progress'>();

  constructor(
    private readonly find: (name: string) => OpFile | FamilyFile | undefined,
    private readonly knownNames: () => Iterable<string>,
  ) {}

  private parent(name: string, site: Site): Flattened | undefined {
    const file = this.find(name);
    if (!file) site.error(`unknown family or op ${name}${suggest(name, this.knownNames())}`);
    else if (this.done.get(file) === 'in progress') site.error(`${name} inherits from itself`);
    else if (this.depth >= MAX_ANCESTORS && !this.done.has(file)) site.error(TOO_MANY_ANCESTORS);
    else return this.flatten(file);
    return undefined;
  }

  private parents(file: OpFile | FamilyFile, own: ReadonlyMap<string, Scoped<ParamData>>): Flattened[] {
    const { data, site } = file;
    const stated = Object.entries(data.rename ?? {});
    const twin = file.kind === 'op' && file.data.inplaceOf && this.parent(file.data.inplaceOf, site.at('inplaceOf'));
    const families = itemsOf(data.extends ?? [], site.at('extends')).flatMap(
      ([name, at]) => this.parent(name, at) ?? [],
    );
    if (countAncestors([...(twin ? [twin] : []), ...families]) > MAX_ANCESTORS) {
      site.at('extends').error(TOO_MANY_ANCESTORS);
      return [];
    }
    const inherited = [...(twin ? [twin] : []), ...families].flatMap(({ params }) => [...params.keys()]);
    for (const [from] of stated.filter(([name]) => !inherited.includes(name))) {
      site.at('rename', from).error(`no inherited parameter is called ${from}${suggest(from, inherited)}`, 'key');
    }
    return [
      ...(twin ? [renamed(twin, new Map([...inplaceRenames(twin, own), ...stated]))] : []),
      ...families.map((family) => renamed(family, new Map(stated))),
    ];
  }

  flatten(file: OpFile | FamilyFile): Flattened {
    const known = this.done.get(file);
    if (typeof known === 'object') return known;
    this.done.set(file, 'in progress');
    const { data, site } = file;
    const own = ownParams(file);
    this.depth++;
    const parents = this.parents(file, own);
    this.depth--;
    const scoped = <T>(value: T, at: Site): Scoped<T> => ({ data: value, site: at, renames: NO_RENAMES });
    const last = <K extends keyof Flattened>(key: K): Flattened[K] | undefined =>
      parents.findLast((parent) => parent[key])?.[key];

    // An op lists its whole prototype; a family passes on whatever it inherits.
    const names =
      file.kind === 'op'
        ? own.keys()
        : new Set([...parents.flatMap(({ params }) => [...params.keys()]), ...own.keys()]);
    const params = new Map<string, ParamLayers>();
    for (const name of limited([...names], MAX_PARAMS, 'parameters', site.at('params'))) {
      const inherited = parents.flatMap((parent) => parent.params.get(name) ?? []);
      const layer = own.get(name);
      params.set(name, {
        layers: [...inherited.flatMap(({ layers }) => layers), ...(layer ? [layer] : [])],
        folded: inherited.flatMap(({ folded }) => folded),
      });
    }
    const ownBreaks = Object.entries(data.breaks ?? {}).map(
      ([id, hint]) => [id, scoped(hint, site.at('breaks', id))] as const,
    );
    const inheritedExample = Object.entries(last('example') ?? {}).filter(
      ([name]) => params.has(name) || name.startsWith('$'),
    );
    const rules = [
      ...parents.flatMap((parent) => parent.rules),
      ...(data.rules ?? []).map((rule, index) => scoped(rule, site.at('rules', index))),
    ];
    const flattened: Flattened = {
      ancestors: countAncestors(parents),
      lineage: [...new Set(parents.flatMap(({ lineage }) => lineage)), file],
      params,
      macros: new Map([...parents.flatMap(({ macros }) => [...macros]), ...readMacros(data.let, site)]),
      rules: limited(rules, MAX_RULES, 'rules', site.at('rules')),
      without: [...parents.flatMap(({ without }) => without), ...(data.without ?? [])],
      guards: [
        ...parents.flatMap(({ guards }) => guards),
        ...(data.guards ?? []).map((id, index) => scoped(id, site.at('guards', index))),
      ],
      breaks: new Map([...parents.flatMap(({ breaks }) => [...breaks]), ...ownBreaks]),
      products: data.products === undefined ? last('products') : scoped(data.products, site.at('products')),
      example: data.example ?? (inheritedExample.length > 0 ? Object.fromEntries(inheritedExample) : undefined),
      summary: data.summary ?? last('summary'),
    };
    this.done.set(file, flattened);
    return flattened;
  }
}
