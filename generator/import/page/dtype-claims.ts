// What a page's cells, notes and tables of combinations claim about dtypes.
import type { Product } from '../../../runtime/vocabulary/products.js';
import type { Gap } from '../statement.js';
import { isItem, isTable, type Block, type Table } from './blocks.js';
import { clausesOf, type Clause, type Mention, type NameLookup } from './clauses.js';
import { columnsOf, mentionsOf, readCombinations, type Combination } from './combinations.js';
import { CONDITION, DTYPE_WORD, namesProduct, NEGATION, productsIn, SAME } from './vocabulary.js';

/**
 * `are` gives the whole set; `sometimes` and `combined` give a part of it, under a condition or in a table of
 * combinations, and `open` says that such a table does not give them all; `exclusive` denies the dtypes to every other product; `like` copies another parameter's.
 */
export type Verb = 'are' | 'sometimes' | 'combined' | 'open' | 'also' | 'not' | 'exclusive' | 'like';

export interface Claim {
  readonly verb: Verb;
  readonly line: number;
  /** Absent where the note names none. */
  readonly params?: readonly string[];
  readonly products?: readonly Product[];
  readonly mentions: readonly Mention[];
  /** For `not`: the dtypes that bear this mark. */
  readonly footnote?: string;
  /** For `like`. */
  readonly model?: string;
}

export interface ClaimContext {
  readonly nameOf: NameLookup;
  /** The parameter whose entry is being read. */
  readonly owner?: string;
  readonly gaps: Gap[];
  /** Collects the rows of the tables of combinations. */
  readonly combinations?: Combination[];
}

const AFFIRMS =
  /(?:支持|(?:类型|dtype)[^Ⓓ]{0,6}[为是:]|(?:只能|必须|仅|只|须|需要?|要求)[为是]|^Ⓝ ?[为:]|\bsupport(?:s|ed)?\b|\b(?:types?|dtypes?)\b[^Ⓓ]{0,30}(?:\bis|\bare|\bbe|:)|\b(?:can|must)(?: only)? be)[^Ⓓ]{0,40}Ⓓ|Ⓓ[^Ⓓ]{0,20}\b(?:is|are) (?:\w+ )?supported/i;
const BARE = /^[Ⓟ :*-]*Ⓓ ?(?:数据)?(?:类型)?$/;
const ABOUT_SOMETHING_ELSE =
  /推导|转[换化为成]|计算|精度|范围|对齐|混合|组合|打包|一个(?:输入|为|是)|其[他余]参数|大于|小于|超过|最[大小]|才支持|\bmax|\bone input|\bother input|其中一|deduc|promot|conver|\bcast|precision|range|align|comput|combin/i;

const NAMED_AFTER = /\b(?:for|by) (?:\w+ ){0,2}Ⓝ|^ ?(?:数据)?(?:类型)?的?(?:参数|入参|出参|输入|输出)? ?Ⓝ/;

function verbOf({ text, conditional }: Clause): Verb | undefined {
  if (ABOUT_SOMETHING_ELSE.test(text) || (CONDITION.test(text) && !/时.*Ⓓ/.test(text))) return undefined;
  if (NEGATION.test(text)) return conditional ? undefined : 'not';
  if (
    /Ⓓ.*(?:仅|只).*(?:该|此|Ⓟ)|Ⓓ.*only (?:\w+ )?(?:by|on|for|in) (?:this|these|Ⓟ)|仅Ⓟ ?支持|only Ⓟ support/i.test(text)
  )
    return 'exclusive';
  if (/额外(?:还|地)?支持|还支持|也支持|新增|additional|\balso\b/i.test(text)) return 'also';
  if (AFFIRMS.test(text) || BARE.test(text)) return conditional ? 'sometimes' : 'are';
  return undefined;
}

/** The parameter whose dtype the clause says that its subject shares. */
function sameDtypeAs({ text, names, conditional }: Clause, isCell: boolean): string | undefined {
  const isAbout = DTYPE_WORD.test(text) || (isCell && !/shape|维|格式|format/i.test(text));
  const compares =
    (SAME.test(text) || /^同 ?Ⓝ/.test(text)) &&
    /(?:[与和同跟]|\b(?:as|with|to|of|match(?:es)?)\b)[^Ⓝ]{0,20}Ⓝ/i.test(text);
  return isAbout && compares && !conditional && !NEGATION.test(text) ? names.at(-1)?.[0] : undefined;
}

function leadingNames({ text, names, conditional }: Clause): readonly string[] | undefined {
  if (conditional || !/^(?:Ⓟ ?: ?)?(?:可选)?(?:参数|入参|出参|输入|输出)* ?Ⓝ/.test(text)) return undefined;
  // "How a's dtype goes with b's:" is about a.
  return /对应关系/.test(text) ? names[0].slice(0, 1) : names[0];
}

export function textClaims(
  text: string,
  line: number,
  context: ClaimContext,
  scope?: Partial<Claim>,
  isCell = false,
): Claim[] {
  const owners = context.owner ? [context.owner] : undefined;
  const clauses = clausesOf(text, context.nameOf);
  const label = !owners && /^Ⓝ ?(?::|$)/.test(clauses[0]?.text ?? '') ? clauses[0].names[0] : undefined;
  const topic = label ?? scope?.params ?? owners;
  let subjects = topic;
  /** The parameters with which the latest sentence began, for those that name none. */
  let opening: readonly string[] | undefined;
  return clauses.flatMap((clause): Claim[] => {
    const products = clause.products ?? scope?.products;
    if (clause.opensSentence) subjects = topic;
    if (clause.opensSentence) opening = leadingNames(clause) ?? opening;
    const footnote = /(?:角标|上标|脚注|superscript|footnote|subscript)\D{0,9}(\d)/i.exec(clause.text)?.[1];
    if (footnote && !/格式|format/i.test(clause.text) && NEGATION.test(clause.text)) {
      return [{ verb: 'not', line, products, mentions: [], footnote }];
    }
    const model = owners && sameDtypeAs(clause, isCell);
    const likeness: Claim[] =
      model && model !== context.owner ? [{ verb: 'like', line, params: owners, mentions: [], model }] : [];
    if (clause.dtypes.length === 0) return likeness;
    const verb = verbOf(clause) ?? (isCell && !NEGATION.test(clause.text) ? 'sometimes' : undefined);
    if (!verb) return likeness;
    // Each run of dtypes is said of the parameters named last before it, or after it in "… is not supported for x".
    let seen = 0;
    const pieces = clause.text.split('Ⓓ');
    const said = clause.dtypes.flatMap((mentions, index): Claim | [] => {
      const count = pieces[index].split('Ⓝ').length - 1;
      seen += count;
      if (CONDITION.test(pieces.slice(index + 1).join('')) && !isCell) return [];
      const isMention =
        /公式|formula|[与和同跟] ?Ⓝ/.test(pieces[index]) || (isCell && index === 0 && SAME.test(clause.text));
      if (count > 0 && !isMention && !CONDITION.test(pieces[index].split('Ⓝ').at(-1) ?? '')) {
        subjects = clause.names.slice(seen - count, seen).flat();
      } else if (NAMED_AFTER.test(pieces[index + 1])) subjects = clause.names[seen];
      // One parameter's entry speaks of the others only in passing.
      if (context.owner && !subjects?.includes(context.owner)) return [];
      return { verb, line, params: owners ?? subjects ?? (verb === 'not' ? undefined : opening), products, mentions };
    });
    return [...said, ...likeness];
  });
}

/** A table of notes with a column for each product; a row's first cell may name the parameters that it is about. */
function productColumnClaims({ rows: [head, ...rows] }: Table, context: ClaimContext): Claim[] {
  return rows.flatMap(({ line, cells }) => {
    const params = clausesOf(cells[0] ?? '', context.nameOf)[0]?.names[0];
    return cells.flatMap((cell, column) => {
      const products = productsIn(head.cells[column] ?? '');
      return products.length > 0 ? textClaims(cell, line, context, { products, params }) : [];
    });
  });
}

/** A table with a column for each parameter and a row for each allowed combination; or with a row for each product. */
function tableClaims(table: Table, context: ClaimContext, products?: readonly Product[]): Claim[] {
  const [head, ...rows] = table.rows;
  if (head?.cells.some(namesProduct)) return productColumnClaims(table, context);
  const columns = columnsOf(table, context.nameOf);
  const combinations = readCombinations(table, context.nameOf, products);
  context.combinations?.push(...combinations);
  const combined = combinations.flatMap((row) =>
    [...row.cells].map(([name, cell]): Claim => {
      const mentions = mentionsOf(row, name);
      const claim = { line: row.line, params: [name], products: row.products };
      return mentions ? { ...claim, verb: 'combined', mentions } : { ...claim, verb: 'open', mentions: cell.mentions };
    }),
  );
  const noted = rows.flatMap(({ line, cells }) => {
    const named = productsIn(cells[0] ?? '');
    const isNote = (column: number): boolean => !columns[column] && named.length > 0 && column > 0;
    return cells.flatMap((cell, column) =>
      isNote(column) ? textClaims(cell, line, context, { products: named }) : [],
    );
  });
  return [...combined, ...noted];
}

interface Scope extends Pick<Claim, 'params' | 'products'> {
  readonly indent: number;
  readonly conditional: boolean;
  /** Beyond what is indented under it: the list or table beside a paragraph, or all up to the next product's name. */
  readonly reach?: 'list' | 'section';
}

function governs({ indent, reach }: Scope, block: Block, isProductTitle: boolean): boolean {
  if (block.indent > indent) return true;
  if (!reach || block.indent < Math.floor(indent) || isProductTitle) return false;
  return isTable(block) || (reach === 'list' ? isItem(block) : !block.heading);
}

/** A line that names products or parameters, or sets a condition, passes that on to the lines that it governs. */
export function blockClaims(blocks: readonly Block[], context: ClaimContext): Claim[] {
  let scopes: Scope[] = [];
  return blocks.flatMap((block) => {
    const clauses = isTable(block) ? [] : clausesOf(block.text, context.nameOf);
    const first = clauses.at(0);
    const isProductTitle = clauses.length === 1 && !isItem(block) && /^Ⓟ ?:?$/.test(first?.text ?? '');
    scopes = scopes.filter((outer) => governs(outer, block, isProductTitle));
    const scope = scopes.at(-1);
    if (isTable(block)) return tableClaims(block, context, scope?.products);
    if (!first) return [];
    const isLead = block.text.endsWith(':');
    const products = first.products ?? scope?.products;
    scopes.push({
      indent: block.indent,
      products,
      params: context.owner ? undefined : (leadingNames(first) ?? scope?.params),
      conditional:
        scope?.conditional || ((isLead || clauses.length === 1) && clauses.some(({ conditional }) => conditional)),
      reach: isProductTitle ? 'section' : isLead && !isItem(block) ? 'list' : undefined,
    });
    const claims = textClaims(block.text, block.line, context, scope);
    if (scope?.conditional) {
      return claims.flatMap((claim): Claim | [] =>
        claim.footnote ? claim : claim.verb === 'are' ? { ...claim, verb: 'sometimes' } : [],
      );
    }
    const statesDtypes = ({ dtypes, conditional, text }: Clause): boolean =>
      dtypes.length > 0 && !conditional && !ABOUT_SOMETHING_ELSE.test(text);
    if (products && claims.length === 0 && clauses.some(statesDtypes)) {
      context.gaps.push({ line: block.line, message: `a note on one product's dtypes` });
    }
    return claims;
  });
}
