// What a page's cells, notes and tables of combinations claim about dtypes.
import type { Product } from '../../../runtime/vocabulary/products.js';
import type { Gap } from '../statement.js';
import { isTable, type Block, type Table } from './blocks.js';
import { clausesOf, type Clause, type Mention, type NameLookup } from './clauses.js';
import { CONDITION, DTYPE_WORD, NEGATION, productsIn, SAME } from './vocabulary.js';

/**
 * `are` gives the whole set; `sometimes` and `combined` give a part of it, under a condition or in a table of
 * combinations; `exclusive` denies the dtypes to every other product; `like` copies another parameter's.
 */
export type Verb = 'are' | 'sometimes' | 'combined' | 'also' | 'not' | 'exclusive' | 'like';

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
}

const AFFIRMS =
  /(?:支持|(?:类型|dtype)[^Ⓓ]{0,6}[为是:]|(?:只能|必须|仅|只|须|需要?|要求)[为是]|^Ⓝ ?[为:]|\bsupport(?:s|ed)?\b|\b(?:types?|dtypes?)\b[^Ⓓ]{0,30}(?:\bis|\bare|\bbe|:)|\b(?:can|must)(?: only)? be)[^Ⓓ]{0,40}Ⓓ|Ⓓ[^Ⓓ]{0,20}\b(?:is|are) (?:\w+ )?supported/i;
const BARE = /^[Ⓟ :*-]*Ⓓ ?(?:数据)?(?:类型)?$/;
const ABOUT_SOMETHING_ELSE =
  /推导|转[换化为成]|计算|精度|范围|对齐|混合|组合|打包|其中一|deduc|promot|conver|\bcast|precision|range|align|comput|combin/i;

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
export function sameDtypeAs({ text, names, conditional }: Clause, isCell: boolean): string | undefined {
  const isAbout = DTYPE_WORD.test(text) || (isCell && !/shape|维|格式|format/i.test(text));
  const compares =
    (SAME.test(text) || /^同 ?Ⓝ/.test(text)) &&
    /(?:[与和同跟]|\b(?:as|with|to|of|match(?:es)?)\b)[^Ⓝ]{0,20}Ⓝ/i.test(text);
  return isAbout && compares && !conditional && !NEGATION.test(text) ? names.at(-1)?.[0] : undefined;
}

export function textClaims(
  text: string,
  line: number,
  context: ClaimContext,
  scope?: Partial<Claim>,
  isCell = false,
): Claim[] {
  const owners = context.owner ? [context.owner] : undefined;
  let subjects = scope?.params ?? owners;
  const claims = clausesOf(text, context.nameOf).flatMap((clause): Claim[] => {
    const products = clause.products ?? scope?.products;
    if (clause.opensSentence) subjects = scope?.params ?? owners;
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
      } else if (/\b(?:for|by) (?:\w+ ){0,2}Ⓝ/.test(pieces[index + 1])) subjects = clause.names[seen];
      // One parameter's entry speaks of the others only in passing.
      if (context.owner && !subjects?.includes(context.owner)) return [];
      return { verb, line, params: owners ?? subjects, products, mentions };
    });
    return [...said, ...likeness];
  });
  return claims;
}

/** A table with a column for each parameter and a row for each allowed combination; or with a row for each product. */
function tableClaims({ rows: [head, ...rows] }: Table, context: ClaimContext, products?: readonly Product[]): Claim[] {
  const columns = (head?.cells ?? []).map((title) => {
    const [clause] = /shape|格式|维|format/i.test(title) ? [] : clausesOf(title, context.nameOf);
    return clause?.names.length === 1 ? clause.names[0] : undefined;
  });
  return rows.flatMap(({ line, cells }) => {
    const named = productsIn(cells[0] ?? '');
    return cells.flatMap((cell, column): Claim | [] => {
      const params = columns[column];
      const mentions = params ? clausesOf(cell, context.nameOf).flatMap(({ dtypes }) => dtypes.flat()) : [];
      return mentions.length > 0
        ? { verb: 'combined', line, params, products: named.length > 0 ? named : products, mentions }
        : [];
    });
  });
}

/** A line that opens with products, or holds only parameters, governs whatever is indented under it. */
export function blockClaims(blocks: readonly Block[], context: ClaimContext): Claim[] {
  let scopes: (Partial<Claim> & { indent: number; conditional?: boolean })[] = [];
  return blocks.flatMap((block) => {
    scopes = scopes.filter(({ indent }) => indent < block.indent);
    const scope = scopes.at(-1);
    if (isTable(block)) return tableClaims(block, context, scope?.products);
    const clauses = clausesOf(block.text, context.nameOf);
    const [first] = clauses;
    if (!first) return [];
    const isLead = /:$/.test(block.text) || clauses.length === 1;
    scopes.push({
      // A paragraph that ends in a colon also governs the list or table beside it.
      indent: /:$/.test(block.text) && block.indent % 1 ? block.indent - 0.75 : block.indent,
      products: first.products ?? scope?.products,
      params: /^[^Ⓓ]{0,4}Ⓝ[^Ⓓ]{0,8}:$/.test(first.text) ? first.names[0] : scope?.params,
      conditional: scope?.conditional || (isLead && clauses.some(({ conditional }) => conditional)),
    });
    if (/:$/.test(block.text) && first.products && block.indent % 1) {
      scopes = scopes.filter((other, index) => index === scopes.length - 1 || other.indent < block.indent - 0.75);
    }
    const claims = textClaims(block.text, block.line, context, scope);
    const isLost = clauses.some(
      (clause) => clause.dtypes.length > 0 && !clause.conditional && !ABOUT_SOMETHING_ELSE.test(clause.text),
    );
    if (isLost && claims.length === 0 && !scope?.conditional && (first.products ?? scope?.products)) {
      context.gaps.push({ line: block.line, message: `a note on one product's dtypes` });
    }
    if (!scope?.conditional) return claims;
    return claims
      .filter(({ verb, footnote }) => verb === 'are' || footnote)
      .map((claim): Claim => (claim.footnote ? claim : { ...claim, verb: 'sometimes' }));
  });
}
