// What definitions share by name: product groups, dtype sets, value sets, lets and checks.
import { DTYPE_NAMES, isDtype, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { isProduct, PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import type { LibraryFile } from '../definition/files.js';
import type { DtypesData, Expression, RuleData } from '../definition/schema.js';
import type { Site } from '../definition/site.js';
import { meantDtype, meantProduct } from '../definition/spellings.js';
import type { Macro, Renames } from '../expr/scope.js';
import { suggest } from '../support/suggest.js';
import type { DtypesByProduct } from './op.js';

export interface SharedCheck {
  readonly params: readonly string[];
  readonly rules: readonly RuleData[];
  readonly site: Site;
}

const LISTED_IN_ADVICE = 32;

export const NO_RENAMES: Renames = new Map();

/** YAML reads `[n, 1]` as a list and `0` as a number; both are expressions all the same. */
export function expressionText(value: Expression): string {
  return Array.isArray(value) ? `[${value.join(', ')}]` : String(value);
}

/** Each item of a value that may be written alone or as a list, with its place. */
export function itemsOf<T>(value: T | readonly T[], site: Site): [T, Site][] {
  return Array.isArray(value) ? value.map((item: T, index) => [item, site.at(index)]) : [[value as T, site]];
}

function parseHead(head: string, site: Site): { name: string; params: string[] } | undefined {
  const match = /^([A-Za-z]\w*)(?:\(\s*(\w+(?:\s*,\s*\w+)*)?\s*\))?$/.exec(head);
  if (!match) site.error(`${head} is not a name, nor a name with parameters such as axis(dim, x)`, 'key');
  return match ? { name: match[1], params: match[2]?.split(/\s*,\s*/) ?? [] } : undefined;
}

export function readMacros(lets: Record<string, Expression> | undefined, site: Site): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  for (const [head, value] of Object.entries(lets ?? {})) {
    const at = site.at('let', head);
    const parsed = parseHead(head, at);
    if (parsed) macros.set(parsed.name, { ...parsed, text: expressionText(value), site: at, renames: NO_RENAMES });
  }
  return macros;
}

export class Library {
  readonly releases = new Set<string>();
  readonly completeReleases = new Set<string>();
  readonly macros = new Map<string, Macro>();
  readonly checks = new Map<string, SharedCheck>();
  readonly valueSets = new Map<string, Readonly<Record<string, number>>>();
  readonly productGroups = new Map<string, readonly Product[]>([['all', PRODUCTS]]);
  readonly dtypeSets = new Map<string, DtypesByProduct>();
  /** The sets at the top of a folder of definitions, or in `_shared`. The rest are some category's own. */
  readonly generalDtypeSets = new Set<string>();

  /** Adds one folder's files. They may replace an earlier folder's names, but not each other's. */
  add(files: readonly LibraryFile[]): void {
    const owners = new Map<string, Site>();
    const define = <T>(table: Map<string, T>, kind: string, name: string, site: Site, value: T): void => {
      const owner = owners.get(`${kind} ${name}`);
      if (owner) return site.error(`${kind} ${name} is already defined in ${owner.file}`, 'key');
      owners.set(`${kind} ${name}`, site);
      table.set(name, value);
    };
    for (const { data, site } of files) {
      for (const [name, members] of Object.entries(data.productGroups ?? {})) {
        const at = site.at('productGroups', name);
        define(this.productGroups, 'product group', name, at, this.products(members, at));
      }
    }
    for (const { data, site, path } of files) {
      for (const release of data.knownReleases ?? []) this.releases.add(release);
      for (const release of data.completeReleases ?? []) this.completeReleases.add(release);
      for (const [name, dtypes] of Object.entries(data.dtypeSets ?? {})) {
        const at = site.at('dtypeSets', name);
        define(this.dtypeSets, 'dtype set', name, at, this.dtypes(dtypes, at, {}));
        if (/^(_shared\/|[^/]*$)/.test(path)) this.generalDtypeSets.add(name);
      }
      for (const [name, values] of Object.entries(data.valueSets ?? {})) {
        define(this.valueSets, 'value set', name, site.at('valueSets', name), values);
      }
      for (const [name, macro] of readMacros(data.let, site)) define(this.macros, 'let', name, macro.site, macro);
      for (const [head, rules] of Object.entries(data.checks ?? {})) {
        const at = site.at('checks', head);
        const parsed = parseHead(head, at);
        if (parsed) define(this.checks, 'check', parsed.name, at, { params: parsed.params, rules, site: at });
      }
    }
  }

  /** A product or a group's members; for an unknown name, the message. */
  productsNamed(name: string): readonly Product[] | string {
    const folded = name.toLowerCase();
    if (isProduct(folded)) return [folded];
    const known = [...PRODUCTS, ...this.productGroups.keys()];
    return (
      this.productGroups.get(name) ??
      this.productGroups.get(folded) ??
      `unknown product ${name}${suggest(name, known, meantProduct(name))}`
    );
  }

  products(names: string | readonly string[], site: Site, within: 0 | 'key' = 0): Product[] {
    const found = itemsOf(names, site).flatMap(([list, at]) =>
      list.split(',').flatMap((name) => {
        const products = this.productsNamed(name.trim());
        if (typeof products !== 'string') return products;
        at.error(products, within);
        return [];
      }),
    );
    return PRODUCTS.filter((product) => found.includes(product));
  }

  /** A list whose items all start with + or - changes what came `before`; any other replaces it. */
  dtypes(data: DtypesData, site: Site, before: DtypesByProduct): DtypesByProduct {
    const result: Partial<Record<Product, readonly Dtype[]>> = { ...before };
    const byProduct = typeof data === 'object' && !Array.isArray(data);
    for (const [key, list] of Object.entries(byProduct ? data : { all: data })) {
      const at = byProduct ? site.at(key) : site;
      const items = list === 'any' ? undefined : itemsOf(list, at).map(([item, place]) => this.dtypeItem(item, place));
      const amends = items !== undefined && items.length > 0 && items.every(({ sign }) => sign);
      for (const product of this.products(key, at, 'key')) {
        const dtypes = new Set(amends ? result[product] : []);
        for (const { sign, on } of items ?? [])
          for (const dtype of on(product)) dtypes[sign === '-' ? 'delete' : 'add'](dtype);
        result[product] = items && [...dtypes];
      }
    }
    return result;
  }

  private dtypeItem(item: string, site: Site): { sign: string; on: (product: Product) => readonly Dtype[] } {
    const [, sign, name] = /^([+-]?)\s*(.*)$/s.exec(item.trim()) ?? [];
    const dtype = name.toLowerCase();
    if (isDtype(dtype)) return { sign, on: () => [dtype] };
    const set = this.dtypeSets.get(name);
    if (!set) site.error(`unknown dtype ${name}${this.dtypeAdvice(name)}`);
    return { sign, on: (product) => set?.[product] ?? [] };
  }

  private dtypeAdvice(name: string): string {
    if (/^\w+\.dtype$/.test(name)) return `; for another tensor's dtype, write dtype: ${name}`;
    const parts = name.split(/\s*[,，、|]\s*|\s+/, LISTED_IN_ADVICE);
    if (parts.length > 1) return `; write a list as [${parts.join(', ')}]`;
    return suggest(name, [...DTYPE_NAMES, ...this.dtypeSets.keys()], meantDtype(name));
  }
}
