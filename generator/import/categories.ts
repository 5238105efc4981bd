// The folder of definitions in which a new op goes.
import { posix } from 'node:path';
import type { Op } from '../model/op.js';

export const NO_CATEGORY = 'general';

/** The package's categories for the vendor's folders that go by another name. */
const CATEGORIES = new Map([
  ['conv', 'convolution'],
  ['conversion', 'layout'],
  ['ffn', 'attention'],
  ['gmm', 'grouped-matmul'],
  ['image', 'vision'],
  ['index', 'indexing'],
  ['math', 'elementwise'],
  ['mc2', 'distributed'],
  ['mhc', 'normalization'],
  ['norm', 'normalization'],
  ['objdetect', 'vision'],
  ['optim', 'optimizer'],
  ['posembedding', 'attention'],
  ['quant', 'quantization'],
  ['rnn', 'recurrent'],
]);

const VENDOR_NAMES_TOO = ['attention'];

/** What an op's versions, its in-place twin and its gradient share. */
function kinOf(symbol: string): string {
  return symbol.replace(/Inplace|V\d+|WeightN[zZ]|Grad|Backward/g, '').toLowerCase();
}

export class Categories {
  private readonly folders = new Set<string>();
  private readonly byKin = new Map<string, string>();

  constructor(ops: Iterable<Op>) {
    for (const { symbol, source } of ops) {
      const folder = posix.dirname(source);
      this.folders.add(folder);
      if (folder !== NO_CATEGORY && folder !== '.') this.byKin.set(kinOf(symbol), folder);
    }
  }

  /** Beside its kin, or in the folder that stands for the vendor's. Only a set laid out as the vendor's gets new ones. */
  of(symbol: string, found: Readonly<Record<string, { readonly category: string }>>): string {
    const vendors = Object.values(found).map(({ category }) => category);
    const vendor = vendors.find((category) => category !== NO_CATEGORY) ?? NO_CATEGORY;
    const existing = [vendor, CATEGORIES.get(vendor)].find((folder) => folder && this.folders.has(folder));
    const hasOwnLayout = [...CATEGORIES].some(
      ([theirs, ours]) => !VENDOR_NAMES_TOO.includes(ours) && this.folders.has(ours) && !this.folders.has(theirs),
    );
    return this.byKin.get(kinOf(symbol)) ?? existing ?? (hasOwnLayout ? NO_CATEGORY : vendor);
  }
}
