import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import type { Gap, Statement } from '../statement.js';
import { isTable, type Block, type Row } from './blocks.js';
import { namesProduct, PRODUCT_RUN, productsIn } from './vocabulary.js';

function verdictIn(text: string): boolean | undefined {
  if (/[×✗✘✕❌]|不支持|否|^(x|n|-)$|\b(no|not|unsupported)\b/i.test(text)) return false;
  return /[√✓✔✅☑]|支持|是|^[yv]$|\b(yes|supported)\b/i.test(text) ? true : undefined;
}

/** One row for each product, also where the table has a column for each. */
function rowsOf(block: Block): readonly Row[] {
  if (!isTable(block)) return [{ line: block.line, cells: [block.text] }];
  const [head, marks] = block.rows;
  if (!marks || head.cells.filter(namesProduct).length < 2) return block.rows;
  return head.cells.map((name, column) => ({ line: marks.line, cells: [name, marks.cells[column] ?? ''] }));
}

export function readProducts(blocks: readonly Block[], gaps: Gap[]): Statement['products'] {
  const stated: Partial<Record<Product, boolean>> = {};
  let isBareList = true;
  for (const { line, cells } of blocks.flatMap(rowsOf)) {
    const text = cells.join(' ');
    const rest = text
      .replace(PRODUCT_RUN, '')
      .replace(/[\s|:。.]+/g, ' ')
      .trim();
    const verdict = verdictIn(rest);
    if (!namesProduct(text)) {
      if (/atlas|ascend|昇腾/i.test(text)) gaps.push({ line, message: 'a product that is not known' });
    } else if (verdict === undefined && cells.length > 1) {
      gaps.push({ line, message: `whether the op runs on ${productsIn(text).join(', ')}` });
    } else {
      isBareList &&= verdict === undefined;
      // Some products have a row for each of their models.
      for (const product of productsIn(text)) stated[product] ||= verdict ?? true;
    }
  }
  // A page that crosses out every product says only that the op is for ones that it does not list.
  if (!Object.values(stated).includes(true)) return undefined;
  // A bare list is complete. A table of ticks and crosses says nothing of a product that it leaves out.
  const mentioned = PRODUCTS.filter((product) => isBareList || product in stated);
  return Object.fromEntries(mentioned.map((product) => [product, stated[product] ?? false]));
}
