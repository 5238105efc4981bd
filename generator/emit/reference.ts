// The op reference: Markdown by category, and one page with search and filters that works offline.
import { readFileSync } from 'node:fs';
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import type { Model } from '../model/op.js';
import { opsByCategory } from '../model/op-facts.js';
import { perOp } from '../model/per-op.js';
import { memoized } from '../support/memoized.js';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { referenceEntry, variantsOf } from './reference-entry.js';
import { categoryPage, indexPage, opSection, type ListedOp } from './reference-markdown.js';
import { GENERATED_NOTICE } from '../source/text.js';

function asset(name: string): string {
  return readFileSync(new URL(`templates/reference/${name}`, import.meta.url), 'utf8');
}

/** With no `<`, no text can end the element that holds it. The page sets all of it as text, never as HTML. */
function json(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

const entryOf = memoized(referenceEntry);

/** `line` is the op's data in the searchable page. */
const listed = perOp('listing', (op): ListedOp & { line: string } => {
  const entry = entryOf(op);
  const { name, simulated, needsOut } = entry;
  return { name, simulated, needsOut, line: json({ ...entry, variants: variantsOf(op) }) };
});

const sectionOf = perOp('section', (op) => opSection(op, entryOf(op)));

function htmlPage({ releases }: Model, lines: readonly string[]): GeneratedFile {
  const choices = json({ products: PRODUCTS, releases, dtypes: DTYPE_NAMES });
  const parts: Record<string, string> = {
    notice: GENERATED_NOTICE,
    style: asset('page.css'),
    data: `{"choices":${choices},"ops":[\n${lines.join(',\n')}\n]}`,
    script: asset('page.js').replace(/^import .* from '\.\/(.*)';$/m, (_, name: string) => asset(name)),
  };
  return {
    path: 'reference/index.html',
    text: asset('page.hbs').replace(/\{\{\{(\w+)\}\}\}/g, (_, name: string) => parts[name]),
  };
}

export function emitReference(model: Model): GeneratedFile[] {
  const categories = opsByCategory(model).map(([name, members]) => ({ name, members, ops: members.map(listed) }));
  const pages = categories.map((category) =>
    fileFromOps(`reference/${category.name}.md`, category.members, () =>
      categoryPage(category, category.members.map(sectionOf)),
    ),
  );
  const lines = categories.flatMap(({ ops }) => ops.map(({ line }) => line));
  return [{ path: 'reference/README.md', text: indexPage(categories) }, ...pages, htmlPage(model, lines)];
}
