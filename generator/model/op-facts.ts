// Views of the model that several emitters share.
import type { AttrSpec } from '../../runtime/aclop/spec.js';
import { singleOpStatus } from '../../runtime/statuses.js';
import type { Dtype } from '../../runtime/vocabulary/dtypes.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import type { Check, CParam, Definition, Model, Op, ReleaseFacts } from './op.js';

export function opsByCategory({ ops }: Model): [category: string, ops: Op[]][] {
  const groups = new Map<string, Op[]>();
  for (const op of ops) {
    if (!groups.get(op.category)?.push(op)) groups.set(op.category, [op]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function isOp(definition: Definition): definition is Op {
  return definition.kind === 'op' || definition.kind === 'aclop';
}

/** What programs can call. */
export function publicDefinitions({ ops, singleOps, helpers }: Model): Definition[] {
  return [...ops, ...singleOps, ...helpers];
}

/** The status that a caller sees where a rule gives this one. */
export function reportedStatus({ kind }: Op, status: number): number {
  return kind === 'aclop' ? singleOpStatus(status) : status;
}

/** The attributes of a single op that rules cannot read, and which are therefore not among its parameters. */
export function otherAttributes({ attrs = {}, params }: Op): [name: string, attr: AttrSpec][] {
  return Object.entries(attrs).filter(([name]) => params.every((param) => param.name !== name));
}

export interface DtypeGroup {
  readonly products: readonly Product[];
  /** Absent where any will do. */
  readonly dtypes: readonly Dtype[] | undefined;
}

export function groupProducts(
  products: readonly Product[],
  dtypesOn: (product: Product) => readonly Dtype[] | undefined,
): DtypeGroup[] {
  const groups = new Map<string | undefined, { products: Product[]; dtypes: readonly Dtype[] | undefined }>();
  for (const product of products) {
    const dtypes = dtypesOn(product);
    const key = dtypes?.join();
    if (!groups.get(key)?.products.push(product)) groups.set(key, { products: [product], dtypes });
  }
  return [...groups.values()];
}

/** The op's products, grouped by the dtypes that they take for a parameter. */
function dtypeGroups({ products = PRODUCTS }: ReleaseFacts, { dtypes }: CParam): DtypeGroup[] {
  return groupProducts(products, (product) => dtypes?.[product]);
}

/** Space-separated products (or `all`) to space-separated dtypes. Absent where nothing is known. */
export function dtypesByProducts(facts: ReleaseFacts, param: CParam): Record<string, string> | undefined {
  const groups = param.dtypes ? dtypeGroups(facts, param) : [];
  const known = groups.flatMap(({ products, dtypes }) =>
    dtypes ? [[groups.length === 1 ? 'all' : products.join(' '), dtypes.join(' ')]] : [],
  );
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

/** The groups as `[dtypes that all take, what each takes besides]`, for text that does not repeat itself. */
export function factorGroups(groups: readonly DtypeGroup[]): [common: readonly Dtype[], extras: DtypeGroup[]] {
  const common = (groups[0]?.dtypes ?? []).filter((dtype) => groups.every(({ dtypes }) => dtypes?.includes(dtype)));
  const extras = groups
    .map(({ products, dtypes }) => ({ products, dtypes: dtypes?.filter((dtype) => !common.includes(dtype)) }))
    .filter(({ dtypes }) => dtypes?.length !== 0);
  return [common, extras];
}

/** Such as `float16, float32; also bfloat16 on atlas-a2, atlas-a3`. Absent where nothing is known. */
export function describeDtypes(facts: ReleaseFacts, param: CParam): string | undefined {
  const groups = dtypeGroups(facts, param);
  if (groups.every(({ dtypes }) => !dtypes)) return undefined;
  const [common, extras] = factorGroups(groups);
  const also = common.length > 0 ? 'also ' : '';
  const parts = extras.map(({ products, dtypes }) => `${also}${dtypes?.join(', ') ?? 'any'} on ${products.join(', ')}`);
  return [common.join(', '), ...parts].filter(Boolean).join('; ') || 'none';
}

/** Each of a check's rows of dtypes, such as `(int8, float16 or null, any)`. */
export function describeRows({ table }: Check): string[] {
  return (table?.rows ?? []).map((row) => `(${row.map((cell) => cell?.join(' or ') ?? 'any').join(', ')})`);
}

/** Whether the caller has to pass `out`. */
export function needsOut(op: Op): boolean {
  return op.params.some(({ direction, optional, inference }) => direction === 'out' && !optional && !inference);
}
