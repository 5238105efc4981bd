// From each parameter's entry, and the notes around them, to its facts.
import { FORMAT_NAMES, type Format } from '../../../runtime/vocabulary/formats.js';
import type { Product } from '../../../runtime/vocabulary/products.js';
import { isPointer } from '../../definition/names.js';
import { stemOf } from '../align.js';
import { isTensorKind, takesDtypes, type Gap, type StatedParam, type Statement } from '../statement.js';
import { isTable, type Block } from './blocks.js';
import type { NameLookup } from './clauses.js';
import type { Combination } from './combinations.js';
import { blockClaims, textClaims, type Claim } from './dtype-claims.js';
import { readDtypeRows } from './dtype-rows.js';
import { DtypeSets } from './dtype-sets.js';
import type { ParamEntry } from './param-entries.js';
import { ranksOf } from './ranks.js';
import { dtypeNamed, formatNamed, isBlank, namesProduct, NEGATION } from './vocabulary.js';

export interface Surroundings {
  /** What follows the op's own parameters. */
  readonly notes: readonly Block[];
  /** The page's section on constraints, which all its ops share. */
  readonly remarks: readonly Block[];
  /** The products that have the op. */
  readonly supported: readonly Product[];
}

const NULLABLE =
  /可选(?![择值范的项用]|[:为])|(?<!不)(?:支持|可以?|允许|能)(?:选择)?(?:传入?|为|是|输入|设置?为|置为?|填)?(?:有效数据或(?:传入?|填))?(?:空指针|nullptr|null\b|None|空(?![ a-z张的数列]))|不(?:需要|使用|涉及)[^。]{0,12}(?:空指针|nullptr)|[当若如][^。,]{0,24}(?<!不)(?:为|传入?|是)(?:空指针|nullptr)|预留(?:参数|接口)|(?:必须|需要?|只能|请)(?:为|传入?|填|用|是)(?:空指针|nullptr)|\boptional\b|\breserved\b|(?:can|may) be (?:a |set to )?(?:null|nullptr)\b|null pointers? (?:can be passed|is supported|are supported)/i;

const LIKE_ANOTHER =
  /^(?:shape|维度|(?:数据)?格式)?(?:需要?|要求|必须)?[与和同跟](?:输入|入参|参数)? ?\w+ ?(?:参数)?的?(?:shape|维度|(?:数据)?格式)?(?:保持)?(?:一致|相同|一样)?。?$|^(?:the )?(?:same as|consistent with) (?:that of )?\w+\.?$/i;

const ABOUT_ANOTHER =
  /(?:可选(?:输入|参数|输出)?|optional(?: input| parameter)?) ?Ⓝ|Ⓝ ?(?:为|传入?|是|is|can be) ?(?:空指针|null)/i;

/** Pages call a parameter by its name in the prototype, in its entry, or by either less its suffix. */
export function nameLookup(params: readonly StatedParam[], entries: readonly (ParamEntry | undefined)[]): NameLookup {
  const spellings = params.flatMap(({ name }, index) =>
    [name, entries[index]?.name ?? name].map((word) => [word, name] as const),
  );
  const exact = new Map(spellings);
  const loose = new Map(spellings.filter(([word]) => word.length > 2).map(([word, name]) => [stemOf(word), name]));
  return (word) => exact.get(word) ?? (/^[a-z]/.test(word) && !dtypeNamed(word) ? loose.get(stemOf(word)) : undefined);
}

/** An entry's sentences that hold on every product. */
export function proseOf(entry: ParamEntry): string {
  return entry.prose
    .flatMap((block) => (isTable(block) || namesProduct(block.text.slice(0, 20)) ? [] : block.text))
    .join('\n');
}

function formatsOf({ formatCell, prose }: ParamEntry): Format[] | undefined {
  const lines = prose.flatMap((block) => (isTable(block) ? [] : block.text));
  const stated =
    formatCell ??
    lines
      .flatMap((text) => text.match(/(?<!不支持.{0,4})(?:格式|\bformats?\b)[^。;]{0,120}/gi) ?? [])
      .filter((text) => !NEGATION.test(text.slice(0, 8)))
      .join();
  const named = (stated.match(/\w+/g) ?? []).map(formatNamed);
  const formats = FORMAT_NAMES.filter((format) => named.includes(format));
  return formats.length > 0 ? formats : undefined;
}

function isOptional(name: string, entry: ParamEntry, nameOf: NameLookup): boolean {
  const prose = proseOf(entry).replace(/\w+/g, (word) => ((nameOf(word) ?? name) === name ? word : 'Ⓝ'));
  const sentences = [...prose.split(/[。;\n]/), entry.dtypeCell ?? ''];
  return (
    entry.optional ??
    sentences.some(
      (text) =>
        NULLABLE.test(text) &&
        !ABOUT_ANOTHER.test(text) &&
        !/不(?:支持|能|可以?|允许)(?:传入?|为)?(?:空指针|nullptr)|报错/.test(text),
    )
  );
}

function entryClaims(name: string, entry: ParamEntry, nameOf: NameLookup, gaps: Gap[]): Claim[] {
  const context = { nameOf, owner: name, gaps };
  const { dtypeCell = '', line } = entry;
  const inCell = textClaims(dtypeCell.replace(/:\n/g, ':'), line, context, undefined, true);
  const unknown = dtypeCell
    .match(/\b[A-Z][A-Z\d_]{2,30}\b/g)
    ?.filter((word) => /INT|FL|COM|BOO|DOU/.test(word) && !dtypeNamed(word));
  for (const word of unknown ?? []) gaps.push({ line, message: `the dtype ${word} of ${name}` });
  // Beside a column of dtypes, the description's own lists only go into its cases.
  const inProse = blockClaims(entry.prose, context).filter(
    ({ products, verb }) => inCell.length === 0 || products || verb === 'like',
  );
  return [...inCell, ...inProse];
}

/** `entries` has each parameter's entry at its position. */
export function describeParams(
  params: readonly StatedParam[],
  entries: readonly (ParamEntry | undefined)[],
  { notes, remarks, supported }: Surroundings,
  gaps: Gap[],
): Pick<Statement, 'params' | 'dtypeRows'> {
  const nameOf = nameLookup(params, entries);
  const typed = params.filter(({ kind }) => !kind || takesDtypes(kind)).map(({ name }) => name);
  const combinations: Combination[] = [];
  const claims = [
    ...params.flatMap(({ name }, index) =>
      entries[index] && typed.includes(name) ? entryClaims(name, entries[index], nameOf, gaps) : [],
    ),
    ...blockClaims(notes, { nameOf, gaps, combinations }),
    ...blockClaims(remarks, { nameOf, gaps, combinations }).filter(({ products, params: named }) => products ?? named),
  ];
  const sets = new DtypeSets(typed, claims);

  /** Follows a cell that says "same as x". */
  const viaCell = <T>(
    index: number,
    key: 'rankCell' | 'formatCell',
    read: (entry: ParamEntry, name: string) => T | undefined,
  ): T | undefined => {
    const entry = entries[index];
    const cell = entry?.[key] ?? '';
    const isLikeness = LIKE_ANOTHER.test(cell);
    const model = isLikeness ? cell.match(/\w+/g)?.map(nameOf).find(Boolean) : undefined;
    const at = model ? params.findIndex(({ name }) => name === model) : index;
    return entries[at] && read(entries[at], params[at].name);
  };

  const described = params.map((param, index) => {
    const { name, kind } = param;
    const entry = entries[index];
    if (!entry) return param;
    const isTensor = !kind || isTensorKind(kind);
    // The dtype column of a dtype parameter often gives the type of the number that stands for it.
    const dtypes = typed.includes(name) ? sets.of(name) : undefined;
    const isCode = kind === 'dtype' && Object.values(dtypes ?? {}).every((set) => set.length === 1);
    const ranks = isTensor
      ? viaCell(index, 'rankCell', (source, own) => ranksOf(source, own, nameOf, proseOf(source)))
      : undefined;
    const optional =
      (!kind || isPointer(kind)) &&
      (isOptional(name, entry, nameOf) || combinations.some(({ cells }) => cells.get(name)?.mayBeAbsent));
    if (isTensorKind(kind) && !dtypes && !(optional && /预留|reserved/i.test(proseOf(entry))))
      gaps.push({ line: entry.line, message: `the dtypes of ${name}` });
    const unlisted = dtypes ? supported.filter((product) => !dtypes[product]) : [];
    if (isTensorKind(kind) && unlisted.length > 0)
      gaps.push({ line: entry.line, message: `the dtypes of ${name} on ${unlisted.join(', ')}` });
    if (isTensorKind(kind) && !ranks && !isBlank(entry.rankCell)) {
      gaps.push({ line: entry.line, message: `the rank of ${name}` });
    }
    return {
      ...param,
      direction: entry.direction,
      optional: optional || undefined,
      dtypes: isCode ? undefined : dtypes,
      ranks,
      formats: isTensor ? viaCell(index, 'formatCell', formatsOf) : undefined,
    };
  });
  const shortened = typed.filter((name) => sets.isShortened(name, supported));
  return { params: described, dtypeRows: readDtypeRows(described, { combinations, shortened }, supported, gaps) };
}
