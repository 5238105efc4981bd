// The op reference: Markdown by category, and one page with search and filters that works offline.
import { readFileSync } from 'node:fs';
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import type { Model } from '../model/op.js';
import type { GeneratedFile } from './generated-file.js';
import { opsByCategory } from '../model/op-facts.js';
import { referenceEntry, variantsOf } from './reference-entry.js';
import { referenceMarkdown, type Category } from './reference-markdown.js';
import { GENERATED_NOTICE } from './text.js';

function asset(name: string): string {
  return readFileSync(new URL(`templates/reference/${name}`, import.meta.url), 'utf8');
}

/** With no `<`, no text can end the element that holds it. The page sets all of it as text, never as HTML. */
function json(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

function htmlPage({ releases }: Model, categories: readonly Category[]): GeneratedFile {
  const lines = categories.flatMap(({ ops }) =>
    ops.map(({ op, entry }) => json({ ...entry, variants: variantsOf(op) })),
  );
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
  const categories = opsByCategory(model).map(([name, ops]) => ({
    name,
    ops: ops.map((op) => ({ op, entry: referenceEntry(op) })),
  }));
  return [...referenceMarkdown(categories), htmlPage(model, categories)];
}
