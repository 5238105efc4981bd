// Adds what an op's OpDef says to what its header and page say.
import { isDeepStrictEqual } from 'node:util';
import { PRODUCTS, type Product } from '../../../runtime/vocabulary/products.js';
import { stemOf } from '../align.js';
import type { OpRecord } from '../record.js';
import { areRivals } from '../rivals.js';
import { hasPrototype, isTensorKind, type StatedParam, type Statement } from '../statement.js';
import { renameRows, renameTies, type Names } from '../ties.js';

function plainName(name: string): string {
  return stemOf(stemOf(name).replace(/(?<=.)out$/, ''));
}

type Twins = readonly (StatedParam | undefined)[];

function namesakes(params: readonly StatedParam[], opdef: Statement): Twins {
  const named = (name: string, key: (text: string) => string): StatedParam | undefined => {
    const [ours, theirs] = [params, opdef.params].map((list) => list.filter((other) => key(other.name) === key(name)));
    return ours.length === 1 && theirs.length === 1 ? theirs[0] : undefined;
  };
  return params.map(({ name, kind }) => {
    const other = named(name, stemOf) ?? named(name, plainName);
    return other?.kind === kind ? other : undefined;
  });
}

/** The OpDef's parameter for each of a handwritten function's: by name, or for tensors that line up, by place. */
function twinsOf(params: readonly StatedParam[], opdef: Statement): Twins {
  const found = namesakes(params, opdef);
  const [ours, theirs] = [params, opdef.params].map((list) => list.filter(({ kind }) => isTensorKind(kind)));
  const linesUp = (param: StatedParam, index: number): boolean =>
    param.kind === theirs[index].kind && (found[params.indexOf(param)] ?? theirs[index]) === theirs[index];
  if (ours.length === theirs.length && ours.every(linesUp))
    return params.map((param, index) => found[index] ?? theirs[ours.indexOf(param)]);
  // The only output has lost its own name.
  const sole = opdef.params.find(({ name }) => name === 'out');
  const isLast = sole && !found.includes(sole) && !found.at(-1) && params.at(-1)?.kind === sole.kind;
  return isLast ? found.with(-1, sole) : found;
}

function withDirections(base: Statement, twins: Twins): Statement {
  const params = base.params.map((param, index): StatedParam => {
    const twin = twins[index];
    if (!twin) return param;
    // A kernel may write an input without declaring it.
    const direction = twin.direction === 'in' ? (param.direction ?? 'in') : twin.direction;
    return { ...param, direction, optional: param.optional ?? twin.optional, default: param.default ?? twin.default };
  });
  return { ...base, params };
}

/** An optional input has no say in which kernel runs, so the library takes what a page adds to its dtypes. */
function isWider({ dtypes = {} }: StatedParam, twin: StatedParam): boolean {
  const adds = (product: Product): boolean =>
    Boolean(dtypes[product]?.some((dtype) => twin.dtypes?.[product]?.includes(dtype) === false));
  return Boolean(twin.optional) && PRODUCTS.some(adds);
}

/** For a function that takes no dtypes but those of the OpDef's kernels. */
function withKernels(stated: Statement, opdef: Statement, twins: Twins): Statement {
  const base = withDirections(stated, twins);
  const namesWhere = (holds: (param: StatedParam, twin: StatedParam) => boolean): Names =>
    new Map(
      opdef.params.map((twin) => {
        const param = base.params[twins.indexOf(twin)] as StatedParam | undefined;
        return [twin.name, param && holds(param, twin) ? param.name : undefined];
      }),
    );
  const present = namesWhere(({ optional }) => !optional);
  const params = base.params.map((param, index): StatedParam => {
    const twin = twins[index];
    if (!twin || isWider(param, twin)) return param;
    const { dtype, defaultShape, defaultDtype, contiguous } = renameTies(twin, present);
    return {
      ...param,
      dtypes: (param.dtypes ?? twin.dtypes) && { ...param.dtypes, ...twin.dtypes },
      // Several inputs may share the dtype, and the page's choice among them stands.
      dtype: twin.dtypes && !twin.dtype ? undefined : (param.dtype ?? dtype),
      defaultShape: (param.shape ?? param.sizes) ? undefined : defaultShape,
      defaultDtype,
      contiguous,
    };
  });
  const rows =
    opdef.dtypeRows &&
    renameRows(
      opdef.dtypeRows,
      namesWhere((param, twin) => !isWider(param, twin)),
    );
  return {
    ...base,
    params,
    products: base.products ?? (opdef.exposure === 'public' ? opdef.products : undefined),
    dtypeRows: rows ?? base.dtypeRows,
    unread: [...(base.unread ?? []), ...(opdef.unread ?? [])],
  };
}

function pageWith(opdef: Statement, header: Statement | undefined, page: Statement | undefined): Statement | undefined {
  const fits = (other: Statement): boolean => !areRivals(opdef.params, other.params);
  const isGenerated = opdef.exposure === 'public' && (!header || fits(header));
  if (isGenerated) {
    if (!page) return opdef;
    if (fits(page)) return withKernels(page, opdef, opdef.params);
    const unread = hasPrototype(page) ? ["the page, whose prototype is not the OpDef's"] : [];
    return { ...opdef, unread: [...(opdef.unread ?? []), ...unread] };
  }
  const base = page ?? header;
  if (!base) return undefined;
  const twins = twinsOf(base.params, opdef);
  const corresponds = twins.length === opdef.params.length && twins.every(Boolean);
  if (opdef.exposure === 'inner' && (corresponds || !page)) return withKernels(base, opdef, twins);
  return page ?? withDirections(base, twins);
}

function haveSameDtypes(...pages: readonly (Statement | undefined)[]): boolean {
  const [a, b] = pages.map((page) => page?.params.map(({ name, kind, dtypes }) => [name, kind, dtypes]));
  return a !== undefined && isDeepStrictEqual(a, b);
}

/** The record with each release's OpDef in the place of its page, or merged into it. */
export function withOpDefs(record: OpRecord): OpRecord {
  const stated = Object.entries(record.opdef);
  if (stated.length === 0) return record;
  // The JSON that an OpDef was first made from is kept as a page, and is out of date once the OpDef is edited.
  const pages = new Map(Object.entries(record.page).filter(([, { exposure }]) => !exposure));
  const merged = Object.keys({ ...record.page, ...record.opdef }).flatMap((release) => {
    const page = pages.get(release);
    // Where a release's OpDef was not imported and its page is unchanged, so are its kernels.
    const [, opdef] =
      stated.find(([other]) => other === release) ??
      stated.find(([other]) => haveSameDtypes(page, pages.get(other))) ??
      [];
    // Another release's page says more of a handwritten function than this release's OpDef does.
    const counts = opdef && (page !== undefined || pages.size === 0 || opdef.exposure === 'public');
    const folded = counts && pageWith(opdef, record.header[release], page);
    return folded ? [[release, folded] as const] : [];
  });
  return { ...record, page: { ...record.page, ...Object.fromEntries(merged) } };
}
