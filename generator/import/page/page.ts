// A manual page, as Markdown or as text saved from the vendor's site.
import { PRODUCTS } from '../../../runtime/vocabulary/products.js';
import { counterparts, stemOf } from '../align.js';
import { lineFinder } from '../read/lines.js';
import { findPrototypes, gapOf, type Prototype } from '../read/prototype.js';
import { areRivals } from '../rivals.js';
import { MAX_PARAMS, type Finding, type Gap, type Reading, type StatedParam } from '../statement.js';
import { isTable, markdownBlocks, savedTextBlocks, type Block } from './blocks.js';
import { readEntries } from './param-entries.js';
import { describeParams } from './param-facts.js';
import { readProducts } from './products.js';
import { readRelations } from './relations.js';
import { splitSections, type Section, type Topic } from './sections.js';
import { namesProduct } from './vocabulary.js';

const MAX_OPS = 64;
/** Of a merge conflict left in a page, the first side is read. */
const CONFLICT = /^<{7} .*|^={7}\n(?:(?![<=]{7}).*\n){0,500}?>{7} .*/gm;

function withoutMarkup(list: string): string {
  return list
    .replace(/\/\*[^]{0,500}?\*\/|\/\/.*|<\/?[a-z][^<>]{0,200}>|&nbsp;|^[ \t]*>/gm, ' ')
    .replace(/(?<!`)`(?!`)|\\/g, '');
}

/** The closing example is most of a page, and holds no facts. */
function withoutExample(text: string): string {
  const lastOp = [...text.matchAll(/^[# ]{0,7}acl\w{1,100}GetWorkspaceSize[ \t]*$/gm)].at(-1)?.index;
  const example =
    lastOp === undefined ? -1 : text.slice(lastOp).search(/^(?:## ?(?:调用示例|Examples?)|调用示例)[ \t]*$/m);
  return example < 0 ? text : text.slice(0, (lastOp ?? 0) + example);
}

function blocksOn(sections: readonly Section[], ...topics: Topic[]): Block[] {
  return sections.filter(({ topic }) => topics.includes(topic)).flatMap(({ blocks }) => blocks);
}

function deprecationIn(blocks: readonly Block[], symbols: readonly string[]): string | undefined {
  const notice = blocks
    .flatMap((block) => (isTable(block) ? [] : block.text))
    .find((text) =>
      /(?:接口|算子)(?![^,。]*类型)[^,。]{0,16}(?:废弃|弃用|下线)|\b(?:API|interface|operator)\b[^.,]{0,30}\bdeprecated/i.test(
        text,
      ),
    );
  if (!notice) return undefined;
  const successor = notice.match(/\baclnn[A-Z]\w{0,99}/g)?.find((symbol) => !symbols.includes(symbol));
  return `The vendor plans to remove it${successor ? `; use ${successor}` : ''}.`;
}

/** The sections under the op's own heading; or else, as headings get copied between pages, those that fit it best. */
function sectionsOf(
  { symbol, params = [] }: Prototype,
  sections: readonly Section[],
  symbols: readonly string[],
): Section[] {
  const names = params.map(({ name }) => name);
  const stems = names.map(stemOf);
  const groups: Section[][] = [];
  for (const section of sections) {
    if (
      section.topic === 'params' &&
      section.blocks.length > 0 &&
      !(section.symbol && groups.at(-1)?.[0].symbol === section.symbol && groups.at(-1)?.at(-1)?.topic === 'params')
    )
      groups.push([section]);
    else if (section.topic === 'params' || section.topic === 'errors') groups.at(-1)?.push(section);
  }
  if (groups.length === 0)
    groups.push(
      sections.filter(({ topic }) => topic !== 'example').map((section) => ({ ...section, topic: 'params' })),
    );
  const fitness = (group: readonly Section[]): number => {
    const { entries } = readEntries(blocksOn(group, 'params'), names);
    if (entries.length === 0) return -Infinity;
    const heading = group[0].symbol ?? '';
    const shared = entries.filter(({ name }) => stems.includes(stemOf(name))).length;
    return (heading === symbol ? 3 : symbols.includes(heading) ? 0 : 1) + 2 * shared - entries.length;
  };
  return groups.length === 1
    ? groups[0]
    : groups
        .map((group) => ({ group, score: fitness(group) }))
        .reduce((best, next) => (next.score > best.score ? next : best)).group;
}

/** Each op once, by its first readable prototype. An op with a heading alone can still get its prototype from a header. */
function opsOn(found: readonly Prototype[], sections: readonly Section[]): Prototype[] {
  const headed = sections.flatMap(({ symbol = '', topic, blocks }): Prototype | [] =>
    topic === 'params' && /^acl(nn)?[A-Z]\w{0,99}$/.test(symbol) && blocks.length > 0
      ? { symbol, offset: 0, line: blocks[0].line, problem: 'the page has none' }
      : [],
  );
  const all = [...found.filter(({ params }) => params), ...found, ...(found.length > 0 ? [] : headed)];
  return [...new Map(all.toReversed().map((op) => [op.symbol, op])).values()].sort((a, b) => a.offset - b.offset);
}

export function readPage(text: string): Reading {
  const body = withoutExample(text.replace(CONFLICT, (marked) => marked.replace(/[^\n]/g, '')));
  const isMarkdown = /^ {0,3}#{1,6}[ \t]|<table|^ *\|.*\|/im.test(body);
  const sections = splitSections((isMarkdown ? markdownBlocks : savedTextBlocks)(body));
  const prototypes = findPrototypes(body, withoutMarkup);
  const ops = opsOn(prototypes, sections);
  if (ops.length > MAX_OPS) return { findings: [], gaps: [{ line: 1, message: `a page of more than ${MAX_OPS} ops` }] };
  const symbols = ops.map(({ symbol }) => symbol);
  const pageGaps: Gap[] = [];
  const conflictAt = text.search(CONFLICT);
  if (conflictAt >= 0)
    pageGaps.push({ line: lineFinder(text)(conflictAt), message: 'the second side of a merge conflict' });
  const productBlocks = blocksOn(sections, 'products');
  const products = readProducts(
    productBlocks.length > 0
      ? productBlocks
      : blocksOn(sections, 'title', 'other').filter(
          (block) =>
            isTable(block) ||
            (namesProduct(block.text.slice(0, 20)) && block.text.length < 120 && !/: ?.{4}/.test(block.text)),
        ),
    pageGaps,
  );
  if (!products) pageGaps.push({ line: 1, message: 'the products: the page names none that has the op' });
  const supported = PRODUCTS.filter((product) => products?.[product]);
  const deprecated = deprecationIn(blocksOn(sections, 'title', 'products', 'other'), symbols);

  const findings = ops.flatMap((op): Finding | [] => {
    const gaps = [...pageGaps, ...(op.problem ? [gapOf(op)] : [])];
    for (const { symbol, params, line } of prototypes) {
      if (symbol === op.symbol && params && op.params && areRivals(op.params, params))
        gaps.push({ line, message: 'a second prototype on the page, which differs from the first' });
    }
    const own = sectionsOf(op, sections, symbols);
    const { entries, notes } = readEntries(blocksOn(own, 'params'), op.params?.map(({ name }) => name) ?? []);
    if (entries.length > MAX_PARAMS || (entries.length === 0 && !op.params)) return [];
    const declared: readonly StatedParam[] = op.params ?? entries.map(({ name }) => ({ name }));
    const matched = counterparts(declared, entries);
    const missing = declared.filter((_, index) => !matched[index]).map(({ name }) => name);
    if (missing.length > 0) gaps.push({ line: op.line, message: `no entry for ${missing.join(', ')}` });
    const remarks = blocksOn(sections, 'limits');
    const { params, dtypeRows } = describeParams(declared, matched, { notes, remarks, supported }, gaps);
    const relations = readRelations(
      op.symbol,
      { params, dtypeRows },
      matched,
      { errors: blocksOn(own, 'errors'), remarks },
      gaps,
    );
    return {
      symbol: op.symbol,
      source: 'page',
      line: op.line,
      statement: { ...relations, dtypeRows, products, deprecated },
      gaps,
    };
  });
  const lost = ops.filter((op) => op.problem && !findings.some(({ symbol }) => symbol === op.symbol));
  return { findings, gaps: lost.map(gapOf) };
}
