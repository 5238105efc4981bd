// A parameter's plain facts: its C type, default, dtypes, ranks and formats.
import type { Literal, ParamKind } from '../../runtime/op/spec.js';
import { DTYPE_NAMES, isDtype, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES, isFormat, isPrivateFormat, type Format } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import type { Expression, ParamData } from '../definition/schema.js';
import type { Site } from '../definition/site.js';
import { meantDtype, meantFormat } from '../definition/spellings.js';
import { typeOfKind } from '../expr/scope.js';
import { suggest } from '../support/suggest.js';
import { layerOf, type ParamLayers, type Scoped } from './inherit.js';
import { itemsOf, type Library } from './library.js';
import { cTypeOf, isConstByDefault, isPointer } from '../definition/names.js';
import type { CParam, DtypesByProduct, Param } from './op.js';

/** The most axes that CANN's shapes hold. */
export const MAX_RANK = 25;
const TENSORS: readonly ParamKind[] = ['tensor', 'tensors'];
const INTEGERS: readonly ParamKind[] = ['int64', 'int32', 'int', 'int8', 'uint64', 'uint32'];

const KINDS_WITH: Partial<Record<keyof ParamData, readonly ParamKind[]>> = {
  dtypes: [...TENSORS, 'scalar', 'scalars', 'dtype'],
  dtype: [...TENSORS, 'scalar'],
  rank: TENSORS,
  formats: TENSORS,
  passAs: TENSORS,
  storedAs: ['tensor'],
  shape: TENSORS,
  sizes: TENSORS,
  defaultSizes: TENSORS,
  defaultFormat: ['tensor'],
  finalShape: ['tensor'],
  contiguous: TENSORS,
  storage: ['tensor'],
  overwritable: TENSORS,
  writeOnly: TENSORS,
  usedInPhase1: ['tensor'],
  chunk: [...TENSORS, 'scalars'],
  sentAs: [...INTEGERS, 'ints'],
  values: [...INTEGERS, 'string'],
};
const OUTPUT_KEYS = [
  'defaultShape',
  'defaultSizes',
  'defaultDtype',
  'defaultFormat',
  'when',
  'dynamicShape',
  'finalShape',
] as const;

function readRanks({ data, site }: Scoped<NonNullable<ParamData['rank']>>): number[] | undefined {
  if (data === 'any') return undefined;
  const ranks = itemsOf(data, site).flatMap(([item, at]) => {
    const [, first, dots, last] = /^(\d{1,9})\s{0,9}(\.\.)?\s{0,9}(\d{1,9})?$/.exec(String(item)) ?? [];
    const [min, max] = [Number(first), Number(last ?? (dots ? MAX_RANK : first))];
    if (min <= max && max <= MAX_RANK) return Array.from({ length: max - min + 1 }, (_, step) => min + step);
    at.error(`${item} is not a rank from 0 to ${MAX_RANK}; write 2, 0..8, 1.. or [2, 4]`);
    return [];
  });
  return [...new Set(ranks)].sort((a, b) => a - b);
}

function readFormat(name: string, site: Site): Format | undefined {
  const format = name.toUpperCase();
  if (isFormat(format)) return format;
  site.error(`unknown format ${name}${suggest(name, FORMAT_NAMES, meantFormat(name))}`);
  return undefined;
}

function readFormats({ data, site }: Scoped<string | string[]>): Format[] | undefined {
  if (data === 'any') return undefined;
  const formats = itemsOf(data, site).flatMap(([name, at]) =>
    name === 'public' ? FORMAT_NAMES.filter((format) => !isPrivateFormat(format)) : (readFormat(name, at) ?? []),
  );
  return [...new Set(formats)];
}

function intersect(a: DtypesByProduct, b: DtypesByProduct): DtypesByProduct {
  const common = (product: Product): readonly Dtype[] | undefined =>
    a[product]?.filter((dtype) => b[product]?.includes(dtype) ?? true) ?? b[product];
  return Object.fromEntries(PRODUCTS.map((product) => [product, common(product)]));
}

export function readDtypes({ layers, folded }: ParamLayers, library: Library): DtypesByProduct {
  let dtypes: DtypesByProduct = {};
  for (const { data, site } of layers) {
    // An in-place parameter starts from what suits both the input and the output.
    if (data.direction === 'inout')
      dtypes = folded.map((output) => readDtypes(output, library)).reduce(intersect, dtypes);
    if (data.dtypes !== undefined) dtypes = library.dtypes(data.dtypes, site.at('dtypes'), dtypes);
  }
  return dtypes;
}

function readModes(param: ParamLayers, kind: ParamKind, library: Library): Pick<Param, 'values' | 'choices'> {
  const layer = layerOf(param, 'values');
  if (!layer) return {};
  const { data, site } = layer;
  if (Array.isArray(data) !== (kind === 'string')) {
    site.error('values is a list for a string, and a mapping from names to numbers for an integer');
    return {};
  }
  if (typeof data !== 'string') return Array.isArray(data) ? { choices: data } : { values: data };
  const values = library.valueSets.get(data);
  if (!values) site.error(`unknown value set ${data}${suggest(data, library.valueSets.keys())}`);
  return { values };
}

function fitsKind(value: unknown, kind: ParamKind): boolean {
  if (INTEGERS.includes(kind)) return Number.isInteger(value);
  if (kind === 'scalar') return typeof value === 'number' || typeof value === 'boolean';
  if (kind === 'dtype') return isDtype(value);
  const member = ({ ints: 'int64', floats: 'float', bools: 'bool', scalars: 'scalar' } as const)[
    kind as string as 'ints'
  ];
  if (member) return Array.isArray(value) && value.every((item) => fitsKind(item, member));
  return typeof value === typeOfKind(kind);
}

function readDefault(
  { data, site }: Scoped<Expression>,
  kind: ParamKind,
  { values }: Pick<Param, 'values'>,
): Literal | undefined {
  const value = typeof data === 'string' && values && Object.hasOwn(values, data) ? values[data] : data;
  if (fitsKind(value, kind)) return value as Literal;
  const known = kind === 'dtype' ? DTYPE_NAMES : Object.keys(values ?? {});
  site.error(
    `${JSON.stringify(data)} is no default for a parameter of type ${kind}${suggest(String(data), known, kind === 'dtype' ? meantDtype(String(data)) : undefined)}`,
  );
  return undefined;
}

function checkKeysFit(name: string, { data, site }: Scoped<ParamData>, { kind, direction, optional }: CParam): void {
  for (const key of Object.keys(data) as (keyof ParamData)[]) {
    if (KINDS_WITH[key]?.includes(kind) === false)
      site.at(key).error(`${name} has type ${kind}, which takes no ${key}`, 'key');
  }
  const misplaced = OUTPUT_KEYS.find((key) => key in data && direction !== 'out');
  if (misplaced) {
    site.at(misplaced).error(`${misplaced} is for outputs; add direction: out to ${name}, or remove it`, 'key');
  }
  if (direction !== 'in' && !TENSORS.includes(kind))
    site.at('direction').error(`an op writes only to tensors, and ${name} has type ${kind}`);
  if (optional && !isPointer(kind))
    site.at('optional').error(`type ${kind} cannot be null; give ${name} a default instead`);
  if (data.when !== undefined && !optional && !misplaced)
    site.at('when').error(`when is for optional outputs; add optional: true to ${name}`, 'key');
}

export type ParamFacts = Omit<Param, 'resultDtype' | 'inference' | 'finalShape' | 'sentAs' | 'guardedFacts'>;

export function readParamFacts(
  name: string,
  param: ParamLayers,
  products: readonly Product[] | undefined,
  library: Library,
): ParamFacts {
  const own = param.layers[param.layers.length - 1];
  const read = <K extends keyof ParamData, T>(
    key: K,
    reader: (layer: Scoped<NonNullable<ParamData[K]>>) => T,
  ): T | undefined => {
    const layer = layerOf(param, key);
    return layer && reader(layer);
  };
  const plain = <K extends keyof ParamData>(key: K): ParamData[K] | undefined => layerOf(param, key)?.data;
  if (!plain('type')) own.site.error(`${name} needs a type, such as tensor, ints or int64`, 'key');
  if (name === 'workspaceSize' || name === 'executor') own.site.error(`leave ${name} out: every op has it`, 'key');
  const kind = plain('type') ?? 'tensor';
  const direction = plain('direction') ?? 'in';
  const modes = readModes(param, kind, library);
  const everywhere = readDtypes(param, library);
  const dtypes = (products ?? PRODUCTS).flatMap((product) =>
    everywhere[product] ? [[product, everywhere[product]]] : [],
  );
  const isTensor = TENSORS.includes(kind);
  const facts: ParamFacts = {
    name,
    cName: name,
    kind,
    // The prototype is each op's own: `const` is not inherited.
    cType: cTypeOf(kind, own.data.const ?? isConstByDefault(kind, direction)),
    direction,
    optional: plain('optional') ?? false,
    default: read('default', (layer) => readDefault(layer, kind, modes)),
    dtypes:
      dtypes.length > 0 && KINDS_WITH.dtypes?.includes(kind)
        ? (Object.fromEntries(dtypes) as DtypesByProduct)
        : undefined,
    ranks: isTensor ? read('rank', readRanks) : undefined,
    formats: isTensor ? read('formats', readFormats) : undefined,
    note: plain('note'),
    ...modes,
    nullStatus: plain('nullStatus') ?? 161001,
    storedAs: read('storedAs', ({ data, site }) => readFormat(data, site)),
    passAs: read('passAs', ({ data, site }) => readFormat(data, site)),
    dynamicShape: plain('dynamicShape') ?? false,
    // What an in-place op writes into this parameter is written as its twin's output is.
    contiguous: plain('contiguous') ?? param.folded.some((output) => layerOf(output, 'contiguous')?.data),
    storage: plain('storage'),
    overwritable: plain('overwritable') ?? false,
    writeOnly: plain('writeOnly') ?? false,
    usedInPhase1: plain('usedInPhase1') ?? false,
    chunk: plain('chunk'),
  };
  checkKeysFit(name, own, facts);
  return facts;
}
