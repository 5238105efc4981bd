// The op reference: Markdown by category, and one page with search and filters that works offline.
import { readFileSync } from 'node:fs';
import { DTYPE_NAMES } from '../../runtime/vocabulary/dtypes.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { accessPath } from '../model/identity.js';
import type { Definition, Model } from '../model/op.js';
import { isOp, opsByCategory } from '../model/op-facts.js';
import { perOp } from '../model/per-op.js';
import { memoized } from '../support/memoized.js';
import { fileFromOps, type GeneratedFile } from './generated-file.js';
import { functionEntry, referenceEntry, variantsOf } from './reference-entry.js';
import { categoryPage, indexPage, opSection, type Category, type ListedOp } from './reference-markdown.js';
import { GENERATED_NOTICE } from '../source/text.js';

function asset(name: string): string {
  return readFileSync(new URL(`templates/reference/${name}`, import.meta.url), 'utf8');
}

/** With no `<`, no text can end the element that holds it. The page sets all of it as text, never as HTML. */
function json(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

const entryOf = memoized(referenceEntry);

/** `line` is its data in the searchable page. */
function listing(each: Definition): ListedOp & { line: string } {
  const entry = isOp(each) ? entryOf(each) : functionEntry(each);
  const variants = isOp(each) ? variantsOf(each) : [{ releases: each.releases, dtypes: {} }];
  const { name, simulated, needsOut } = entry;
  const line = json({ ...entry, name: each.kind === 'aclop' ? accessPath(each) : name, variants });
  return { name, simulated, needsOut, line };
}

const opListing = perOp('listing', listing);
const sectionOf = perOp('section', (op) => opSection(op, entryOf(op)));

interface Page extends Category {
  readonly file: GeneratedFile;
  readonly ops: readonly ReturnType<typeof listing>[];
}

function pageOf(name: string, members: readonly Definition[], title?: string): Page {
  const category = { name, title, ops: members.map((each) => (isOp(each) ? opListing(each) : listing(each))) };
  const print = (): string =>
    categoryPage(
      category,
      members.map((each) => (isOp(each) ? sectionOf(each) : opSection(each, functionEntry(each)))),
    );
  const path = `reference/${name}.md`;
  return { ...category, file: members.every(isOp) ? fileFromOps(path, members, print) : { path, text: print() } };
}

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
  const categories = opsByCategory(model).map(([name, ops]) => pageOf(name, ops));
  // No category's name has an underscore.
  const callable = [
    pageOf('single_ops', model.singleOps, 'Single ops'),
    pageOf('single_phase', model.helpers, 'Single-phase helpers'),
  ];
  const internal = pageOf('internal_functions', model.functions, 'Functions that node-cann itself calls');
  const otherKinds = [...callable, internal].filter(({ ops }) => ops.length > 0);
  const lines = [...categories, ...callable].flatMap(({ ops }) => ops.map(({ line }) => line));
  return [
    { path: 'reference/README.md', text: indexPage(categories, otherKinds) },
    ...[...categories, ...otherKinds].map(({ file }) => file),
    htmlPage(model, lines),
  ];
}
