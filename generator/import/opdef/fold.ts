// Adds what an op's OpDef says to what its header and page say.
import { PRODUCTS } from '../../../runtime/vocabulary/products.js';
import { stemOf } from '../align.js';
import type { OpRecord } from '../record.js';
import { areRivals } from '../rivals.js';
import { hasPrototype, type StatedParam, type Statement } from '../statement.js';
import { renameRows, renameTies } from '../ties.js';

function plainName(name: string): string {
  return stemOf(stemOf(name).replace(/(?<=.)out$/, ''));
}

/** The OpDef's parameter for each of a handwritten function's: only one of the same name and kind counts. */
function namesakes(params: readonly StatedParam[], opdef: Statement): (StatedParam | undefined)[] {
  const named = (name: string, key: (text: string) => string): StatedParam | undefined => {
    const [ours, theirs] = [params, opdef.params].map((list) => list.filter((other) => key(other.name) === key(name)));
    return ours.length === 1 && theirs.length === 1 ? theirs[0] : undefined;
  };
  const found = params.map(({ name, kind }) => {
    const other = named(name, stemOf) ?? named(name, plainName);
    return other?.kind === kind ? other : undefined;
  });
  // The only output has lost its own name.
  const sole = opdef.params.find(({ name }) => name === 'out');
  const isLast = sole && !found.includes(sole) && !found.at(-1) && params.at(-1)?.kind === sole.kind;
  return isLast ? found.with(-1, sole) : found;
}

/** `hasKernels`: the function takes no dtypes but those of the OpDef's kernels. */
function overlaid(
  base: Statement,
  opdef: Statement,
  twins: readonly (StatedParam | undefined)[],
  hasKernels: boolean,
): Statement {
  const names = new Map(opdef.params.map((param) => [param.name, base.params[twins.indexOf(param)]?.name]));
  const params = base.params.map((param, index): StatedParam => {
    const twin = twins[index];
    if (!twin) return param;
    // A kernel may write an input without declaring it, and a handwritten function may fill in an optional one.
    const direction = twin.direction === 'in' ? (param.direction ?? 'in') : twin.direction;
    const told = {
      ...param,
      direction,
      optional: param.optional ?? twin.optional,
      default: param.default ?? twin.default,
    };
    if (!hasKernels) return told;
    const { dtype, defaultShape, defaultDtype, contiguous } = renameTies(twin, names);
    return {
      ...told,
      dtypes: (param.dtypes ?? twin.dtypes) && { ...param.dtypes, ...twin.dtypes },
      dtype: twin.dtypes ? dtype : param.dtype,
      defaultShape: (param.shape ?? param.sizes) ? undefined : defaultShape,
      defaultDtype,
      contiguous,
    };
  });
  const rows =
    hasKernels && twins.every(Boolean) ? opdef.dtypeRows && renameRows(opdef.dtypeRows, names) : base.dtypeRows;
  const unread = [...(base.unread ?? []), ...((hasKernels && opdef.unread) || [])];
  return { ...base, params, dtypeRows: rows, unread };
}

/** A chip with a config has the op. One without may get it from a file that was not read. */
function productsOf({ products: stated }: Statement, { products }: Statement): Statement['products'] {
  const added = PRODUCTS.filter((product) => products?.[product]).map((product) => [product, true] as const);
  return stated ? { ...stated, ...Object.fromEntries(added) } : products;
}

function pageWith(opdef: Statement, header: Statement | undefined, page: Statement | undefined): Statement | undefined {
  const written = [header, page].find(hasPrototype);
  const fits = (other: Statement): boolean => !areRivals(opdef.params, other.params);
  const isGenerated = opdef.exposure === 'public' && (!header || fits(header));
  if (isGenerated) {
    if (!page) return opdef;
    if (hasPrototype(page) && fits(page))
      return { ...overlaid(page, opdef, opdef.params, true), products: productsOf(page, opdef) };
    return { ...opdef, unread: [...(opdef.unread ?? []), "the page, whose prototype is not the OpDef's"] };
  }
  const base = page ?? written;
  if (!base) return undefined;
  const twins = namesakes(base.params, opdef);
  const corresponds = twins.length === opdef.params.length && twins.every(Boolean);
  if (page) return opdef.exposure === 'inner' && corresponds ? overlaid(page, opdef, twins, true) : page;
  return overlaid(base, opdef, twins, opdef.exposure === 'inner');
}

/** The record with each release's OpDef in the place of its page, or merged into it. */
export function withOpDefs(record: OpRecord): OpRecord {
  const pages = { ...record.page };
  // The JSON that an OpDef was first made from is kept as a page, and is out of date once the OpDef is edited.
  const hasPages = Object.values(record.page).some(({ exposure }) => !exposure);
  for (const [release, opdef] of Object.entries(record.opdef)) {
    const page = record.page[release]?.exposure ? undefined : (record.page[release] as Statement | undefined);
    // Another release's page says more of a handwritten function than this release's OpDef does.
    const merged =
      page || !hasPages || opdef.exposure === 'public' ? pageWith(opdef, record.header[release], page) : undefined;
    if (merged) pages[release] = merged;
  }
  return { ...record, page: pages };
}
