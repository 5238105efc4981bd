// Dtype facts and dtype expressions as TypeScript types.
import { ABSENT, readTable, type DtypeTable } from '../../runtime/rules/dtype-rows.js';
import { DTYPE_NAMES, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { attempt, FAILED } from '../cases/evaluate.js';
import { bodyFor, type Node } from '../cases/expressions.js';
import { childrenOf, type Expr } from '../expr/expr.js';
import { constantOf } from '../expr/types.js';
import { groupBy } from '../support/group-by.js';
import type { Op, Param } from '../model/op.js';
import { factorGroups, groupProducts } from '../model/op-facts.js';

export const ANY_DTYPE = 'T.Dtype';

/** A list of names as the types take it. */
export function words(names: readonly string[]): string {
  return names.length > 0 ? `'${names.join(' ')}'` : 'never';
}

/** The products that have the op in any release: the compiler cannot know which release will be installed. */
export function productsEver(op: Op): readonly Product[] {
  const facts = [op, ...Object.values(op.changes)];
  return PRODUCTS.filter((product) => facts.some(({ products }) => products?.includes(product) ?? true));
}

/** The names of what a parameter takes in any release, narrowed by the program's `Target`. Absent where it takes any dtype. */
export function allowedType(op: Op, { name }: Param): string | undefined {
  const declared = [op, ...Object.values(op.changes)].flatMap(({ products, params }) =>
    params.filter((param) => param.name === name).map(({ dtypes }) => ({ products, dtypes })),
  );
  const groups = groupProducts(productsEver(op), (product) => {
    const lists = declared
      .filter(({ products }) => products?.includes(product) ?? true)
      .map((p) => p.dtypes?.[product]);
    if (lists.length === 1) return lists[0];
    return lists.includes(undefined) ? undefined : [...new Set(lists.flat() as Dtype[])];
  });
  if (groups.every(({ dtypes }) => !dtypes)) return undefined;
  const [common, extras] = factorGroups(groups);
  const parts = extras.map(({ products, dtypes }) => `T.On<${words(products)}, ${dtypes ? words(dtypes) : ANY_DTYPE}>`);
  return (common.length > 0 || parts.length === 0 ? [words(common), ...parts] : parts).join(' | ');
}

/** The type of a parameter's dtype, which the signature then has to capture. */
export type DtypeSource = (param: string) => string | undefined;

interface Scope {
  readonly source: DtypeSource;
  /** What the enclosing conditions have shown about a type. */
  readonly narrowed: ReadonlyMap<string, string>;
}

const UNARY_TYPES: Readonly<Record<string, string>> = { toFloat: 'ToFloat', toReal: 'ToReal', toComplex: 'ToComplex' };

function union(types: readonly (string | undefined)[]): string | undefined {
  return types.includes(undefined) ? undefined : [...new Set(types)].join(' | ') || 'never';
}

function applied(name: string, args: readonly (string | undefined)[]): string {
  return `T.${name}<${args.map((arg) => arg ?? ANY_DTYPE).join(', ')}>`;
}

/** The parameter that an expression picks tensors or scalars from. */
function ownerOf(expr: Expr): string | undefined {
  if (expr.kind === 'param') return expr.name;
  const picks = expr.kind === 'index' || (expr.kind === 'method' && (expr.name === 'filter' || expr.name === 'slice'));
  return picks ? ownerOf(expr.object) : undefined;
}

function dtypesReadBy(expr: Expr): Expr[] {
  return expr.type === 'dtype' && expr.kind !== 'literal' ? [expr] : childrenOf(expr).flatMap(dtypesReadBy);
}

/** Where a test depends on one dtype alone: that dtype's expression, and the dtypes for which the test holds. */
function tabulate(test: Expr): [subject: Expr, passing: Dtype[]] | undefined {
  const reads = dtypesReadBy(test);
  if (new Set(reads.map((read) => JSON.stringify(read))).size !== 1) return undefined;
  const outcomes = DTYPE_NAMES.map((dtype) => attempt(test, { known: new Map(reads.map((read) => [read, dtype])) }));
  return outcomes.includes(FAILED) ? undefined : [reads[0], DTYPE_NAMES.filter((_, index) => outcomes[index])];
}

/** Where a test depends on the product alone, the products on which it holds. */
function productsWhere(test: Expr): Product[] | undefined {
  if (test.kind !== 'method' || test.args[0]?.kind !== 'product') return undefined;
  return PRODUCTS.filter((product) => attempt(test, { product }) === true);
}

function conditionalType(test: Expr, then: Expr, otherwise: Expr, scope: Scope): string | undefined {
  const products = productsWhere(test);
  if (products) {
    const on = (some: readonly Product[], type?: string): string | undefined =>
      type && applied('On', [words(some), type]);
    const [first, second] = [typeOf(then, scope), typeOf(otherwise, scope)];
    const others = PRODUCTS.filter((product) => !products.includes(product));
    return first === second ? first : union([on(products, first), on(others, second)]);
  }
  const table = tabulate(test);
  if (!table && test.kind === 'binary' && (test.operator === '&&' || test.operator === '||')) {
    const rest: Expr = { kind: 'conditional', type: then.type, test: test.right, then, otherwise };
    return test.operator === '&&'
      ? conditionalType(test.left, rest, otherwise, scope)
      : conditionalType(test.left, then, rest, scope);
  }
  if (!table && test.kind === 'call' && test.name === 'canCast') {
    return applied(
      'IfCasts',
      [...test.args, then, otherwise].map((part) => typeOf(part, scope)),
    );
  }
  const subject = table && typeOf(table[0], scope);
  if (!table || !subject) return union([typeOf(then, scope), typeOf(otherwise, scope)]);

  const among = `T.Names<${words(table[1])}>`;
  const key = JSON.stringify(table[0]);
  const branch = (expr: Expr, filter: string): string | undefined =>
    typeOf(expr, { ...scope, narrowed: new Map(scope.narrowed).set(key, `${filter}<${subject}, ${among}>`) });
  return applied('If', [subject, among, branch(then, 'Extract'), branch(otherwise, 'Exclude')]);
}

function callType(name: string, args: readonly Expr[], scope: Scope): string | undefined {
  const types = (): (string | undefined)[] => args.map((arg) => typeOf(arg, scope));
  if (Object.hasOwn(UNARY_TYPES, name)) return applied(UNARY_TYPES[name], types());
  if (name === 'promoteScalar') return applied('PromoteScalar', types());
  if (name === 'repeat') return typeOf(args[0], scope);
  if (name !== 'promote' || args.length === 0) return undefined;
  if (args.some(({ kind }) => kind === 'spread')) return applied('PromoteAll', [union(types())]);
  return types().reduce((left, right) => applied('Promote', [left, right]));
}

type Row = readonly [cells: DtypeTable['rows'][number], result: string];

/** The results of the rows that the columns' types can match, from the column `at` on. */
function matchedResults(
  rows: readonly Row[],
  table: DtypeTable,
  types: readonly (string | undefined)[],
  at = 0,
): string {
  if (at === types.length) return rows[0][1];
  const parts = [...groupBy(rows, ([cells]) => String(cells[at])).values()].map((alike) => {
    const cell = alike[0][0][at];
    const rest = matchedResults(alike, table, types, at + 1);
    // The type of an argument does not tell whether it may also be null.
    if (!cell || !types[at] || table.columns[at].mayBeAbsent || cell.includes(ABSENT)) return rest;
    return applied('If', [types[at], `T.Names<${words(cell)}>`, rest, 'never']);
  });
  return [...new Set(parts)].join(' | ');
}

/** For a dtype that is looked up in rows. */
function rowType({ object, index }: Node<'index'>, scope: Scope): string | undefined {
  if (index.kind !== 'call' || index.name !== 'nearestRow' || object.kind !== 'list') return undefined;
  const [text, ...params] = index.args;
  const table = readTable(String(constantOf(text)));
  const rows = table.rows.map((cells, at): Row => [cells, `'${constantOf(object.items[at])}'`]);
  return matchedResults(
    rows,
    table,
    params.map((param) => typeOf(param, scope)),
  );
}

/** For a list of dtypes, the type of its items. */
function typeOf(expr: Expr, scope: Scope): string | undefined {
  const narrowed = scope.narrowed.size > 0 && scope.narrowed.get(JSON.stringify(expr));
  if (narrowed) return narrowed;
  switch (expr.kind) {
    case 'literal':
      return `'${expr.value}'`;
    case 'param':
      return scope.source(expr.name);
    case 'member': {
      const owner = ownerOf(expr.object);
      return owner && scope.source(owner);
    }
    case 'index':
      return rowType(expr, scope) ?? typeOf(expr.object, scope);
    case 'spread':
      return typeOf(expr.list, scope);
    case 'list':
      return union(expr.items.map((item) => typeOf(item, scope)));
    case 'conditional':
      return conditionalType(expr.test, expr.then, expr.otherwise, scope);
    case 'call':
      return callType(expr.name, expr.args, scope);
    case 'method': {
      if (expr.name === 'filter' || expr.name === 'slice') return typeOf(expr.object, scope);
      // Every member of a list parameter has the same static dtype, so the first stands for all.
      return expr.name === 'map' && ownerOf(expr.object) ? typeOf(bodyFor(expr, 0), scope) : undefined;
    }
    default:
      return undefined;
  }
}

/** A type that holds every dtype that an inferred output can have. */
export function outputDtypeType(op: Op, output: Param, source: DtypeSource): string {
  const expr = output.inference?.dtype ?? output.resultDtype;
  const computed = expr && typeOf(expr, { source, narrowed: new Map() });
  return computed ?? `T.Names<${allowedType(op, output) ?? ANY_DTYPE}>`;
}
