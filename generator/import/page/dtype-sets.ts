// Settles a page's claims into each parameter's dtypes on each product.
import { DTYPE_NAMES, type Dtype } from '../../../runtime/vocabulary/dtypes.js';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import type { DtypesByProduct } from '../../model/op.js';
import type { Mention } from './clauses.js';
import type { Claim, Verb } from './dtype-claims.js';

const has = (mentions: readonly Mention[], dtype: Dtype): boolean =>
  mentions.some((mention) => mention.dtype === dtype);

export class DtypeSets {
  /** `names` are the parameters that have dtypes, in C order. */
  constructor(
    private readonly names: readonly string[],
    private readonly claims: readonly Claim[],
  ) {}

  of(name: string): DtypesByProduct | undefined {
    const sets = PRODUCTS.flatMap((product) => {
      const mentions = this.on(name, product, []);
      return mentions.length > 0 ? [[product, DTYPE_NAMES.filter((dtype) => has(mentions, dtype))] as const] : [];
    });
    return sets.length > 0 ? Object.fromEntries(sets) : undefined;
  }

  /** Whether its entry lists a dtype that none of the products is left with. */
  isShortened(name: string, products: readonly Product[]): boolean {
    const kept = products.flatMap((product) => this.on(name, product, []));
    return this.listed(name).some(({ dtype }) => !has(kept, dtype));
  }

  private firstOf(claims: readonly Claim[], verbs: readonly Verb[]): Mention[] {
    const verb = verbs.find((wanted) => claims.some((claim) => claim.verb === wanted));
    return claims.filter((claim) => claim.verb === verb).flatMap(({ mentions }) => mentions);
  }

  /** What the parameter's own entry lists for every product. */
  private listed(name: string): Mention[] {
    const own = this.claims.filter(({ params, products }) => !products && params?.includes(name));
    // The entry comes first. Later lists for all products only go into its cases.
    const first = own.find(({ verb }) => verb === 'are' || verb === 'sometimes');
    const entry = own.filter(({ line, verb }) => line === first?.line && (verb === 'are' || verb === 'sometimes'));
    if (first?.verb === 'are') return entry.flatMap(({ mentions }) => mentions);
    // One case of a parameter that is described in full elsewhere is not its list.
    const isDescribed = this.claims.some(
      ({ verb, params }) => (verb === 'are' || verb === 'like') && params?.includes(name),
    );
    return this.firstOf(own, isDescribed ? ['are'] : ['are', 'sometimes']);
  }

  /** A note that names no parameter is about those that carry the data, not about indices and masks. */
  private concerns({ params, verb, mentions }: Claim, name: string): boolean {
    if (params) return params.includes(name);
    if (verb === 'not' || verb === 'exclusive') return true;
    const [own, leading] = [this.listed(name), this.listed(this.names[0])];
    if (own.length === 0) return leading.length === 0 && !this.modelOf(name);
    const isLikeLeading = own.length === leading.length && leading.every(({ dtype }) => has(own, dtype));
    const covers = mentions.every(({ dtype }) => has(own, dtype));
    // Where some entries list all that the note does, it picks from theirs, and adds nothing to any other.
    const adds = !this.names.some((other) => mentions.every(({ dtype }) => has(this.listed(other), dtype)));
    return covers || (isLikeLeading && (verb === 'also' || (adds && mentions.some(({ dtype }) => has(own, dtype)))));
  }

  private modelOf(name: string): string | undefined {
    return this.claims.find(({ verb, params }) => verb === 'like' && params?.includes(name))?.model;
  }

  private on(name: string, product: Product, visiting: readonly string[]): Mention[] {
    const claims = this.claims.filter((claim) => this.concerns(claim, name));
    const here = claims.filter(({ products }) => !products || products.includes(product));
    const forProduct = here.filter(({ products }) => products);
    const named = forProduct.filter(({ params }) => params);
    const model = this.modelOf(name);
    const listed = this.listed(name);
    const isOpen = here.some(({ verb }) => verb === 'open');
    const combined = isOpen ? [] : this.firstOf(forProduct, ['combined']);
    const inTables = combined.filter(({ dtype }) => listed.length === 0 || has(listed, dtype));
    const sources = [
      () => this.firstOf(named, ['are']),
      () => this.firstOf(forProduct, ['are']),
      // Tables are often for some cases only, with the rest in prose.
      () => (inTables.length > 0 ? [...inTables, ...this.firstOf(named, ['sometimes'])] : []),
      () => [...listed, ...this.firstOf(named, ['sometimes'])],
      () =>
        model && !visiting.includes(model) && visiting.length < 8 ? this.on(model, product, [...visiting, name]) : [],
      () => (isOpen || claims.some(({ verb }) => verb === 'are') ? [] : this.firstOf(here, ['combined'])),
    ];
    const start = sources.reduce<Mention[]>((found, source) => (found.length > 0 ? found : source()), []);
    if (start.length === 0) return [];
    const granted = forProduct.filter(({ verb }) => verb === 'also' || verb === 'exclusive' || verb === 'are');
    const added = here.filter(({ verb }) => verb === 'also').flatMap(({ mentions }) => mentions);
    const isDenied = ({ dtype, footnotes, only }: Mention): boolean =>
      only?.includes(product) === false ||
      here.some(
        ({ verb, mentions, footnote = '', products, params }) =>
          verb === 'not' && (products ?? params) && (has(mentions, dtype) || footnotes.includes(footnote)),
      ) ||
      // What some products have "in addition", or alone, the rest lack.
      (claims.some(
        ({ verb, products, mentions }) => products && (verb === 'also' || verb === 'exclusive') && has(mentions, dtype),
      ) &&
        !granted.some(({ mentions }) => has(mentions, dtype)));
    return [...start, ...added].filter((mention) => !isDenied(mention));
  }
}
