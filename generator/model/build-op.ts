import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { isRelease, isUnconfirmedIn } from '../../runtime/vocabulary/releases.js';
import type { OpFile } from '../definition/files.js';
import { firstOf, isOn, type Branch } from '../expr/build.js';
import type { Expr } from '../expr/expr.js';
import { ExprError } from '../expr/parse.js';
import type { Names } from '../expr/scope.js';
import { literalList } from '../expr/types.js';
import { readChanges } from './changes.js';
import { readChecks } from './check-order.js';
import { Compiler } from './compile.js';
import { dtypesWithRows, inferFromRows } from './dtype-rows/inference.js';
import { guardedFacts, markGuards } from './guards.js';
import { identify, type Identity } from './identity.js';
import { readInference, readSentAs } from './inference.js';
import type { Flattened } from './inherit.js';
import type { Library } from './library.js';
import { reportMistakes } from './mistakes.js';
import { groupProducts } from './op-facts.js';
import type { Check, CParam, DtypesByProduct, Op, Param } from './op.js';
import { readParamChecks } from './param-checks.js';
import { readParamFacts, type ParamFacts } from './param-facts.js';
import { OpSizes } from './sizes/op-sizes.js';

/** A set as a list, which differs by product where the set does. */
function dtypeList(set: DtypesByProduct, products: readonly Product[]): Expr {
  const branches = groupProducts(products, (product) => set[product]).map((group): Branch => [
    isOn(group.products),
    literalList(group.dtypes ?? [], 'dtype'),
  ]);
  return firstOf(branches.slice(0, -1), branches.at(-1)?.[1] ?? literalList([], 'dtype'));
}

/** Those that have the op in any release. */
function productsEver({ data }: OpFile, products: readonly Product[] | undefined): readonly Product[] {
  return !products || Object.values(data.changes ?? {}).some((change) => change.products) ? PRODUCTS : products;
}

function namesOf(
  symbol: string,
  params: readonly ParamFacts[],
  products: readonly Product[],
  flat: Flattened,
  library: Library,
): Names {
  return {
    symbol,
    params: new Map(params.map((param) => [param.name, param])),
    macro: (name) => flat.macros.get(name) ?? library.macros.get(name),
    macroNames: () => [...flat.macros.keys(), ...library.macros.keys()],
    size: () => undefined,
    sizeNames: () => [],
    dtypeSet(name) {
      const set = library.dtypeSets.get(name);
      return set && dtypeList(set, products);
    },
    products(name, offset) {
      const products = library.productsNamed(name);
      if (typeof products === 'string') throw new ExprError(products, offset);
      return products;
    },
  };
}

/** What is known of an op without building it. */
export function identityOf(file: OpFile): Identity<Op['kind']> & Pick<Op, 'attrs'> {
  return { ...identify(file.attrs ? 'aclop' : 'op', file.data.op, file), attrs: file.attrs };
}

export function buildOp(file: OpFile, flat: Flattened, library: Library, simulated: boolean): Op {
  const { data, site } = file;
  const products = flat.products && library.products(flat.products.data, flat.products.site);
  const identity = identityOf(file);
  const { releases } = identity;
  if (!data.params) site.error(`${data.op} needs params: its C parameters, in order`);

  const params = [...flat.params].map(([name, layers]) => ({
    layers,
    facts: readParamFacts(name, layers, products, library),
  }));
  reportMistakes(file, params);
  const allFacts = params.map(({ facts }) => facts);
  const names = namesOf(data.op, allFacts, productsEver(file, products), flat, library);
  const sizes = new OpSizes(params, flat, new Compiler(names, site));
  const { compiler } = sizes;
  const ownChecks = (outputs: boolean): Check[] => [
    ...params
      .filter(({ facts }) => (facts.direction !== 'in') === outputs)
      .flatMap(({ facts, layers }) => readParamChecks(facts, layers, compiler)),
    ...sizes.checks(outputs),
  ];
  const own = { inputs: ownChecks(false), outputs: ownChecks(true) };
  const checks = readChecks(file, flat, own, { compiler, library, products, releases });

  const narrowed = <P extends CParam>(param: P, on: readonly Product[] | undefined): P => ({
    ...param,
    ranks: sizes.ranks(param.name, param.ranks),
    dtypes: dtypesWithRows(param, on, checks),
  });
  const complete = params.map(({ facts: stated, layers }): Param => {
    const facts = narrowed(stated, products);
    const isOutput = facts.direction === 'out';
    return {
      ...facts,
      sizes: sizes.describe(facts.name),
      ...(isOutput && readInference(facts, layers, sizes, inferFromRows(facts.name, checks, names, releases))),
      sentAs: readSentAs(facts, layers, sizes.compiler),
      guardedFacts: guardedFacts(facts, flat),
    };
  });
  const changes = Object.entries(readChanges(file, flat, { releases, products }, library)).map(
    ([release, facts]) =>
      [release, { ...facts, params: facts.params.map((param) => narrowed(param, facts.products)) }] as const,
  );

  return {
    ...identity,
    summary: flat.summary ?? '',
    deprecated: data.deprecated,
    simulated,
    unread: data.unread ?? [],
    products,
    params: complete,
    unconfirmedIn: [...library.releases].filter((release) => isRelease(release) && isUnconfirmedIn(releases, release)),
    changes: Object.fromEntries(changes),
    checks: markGuards(checks, complete, file, flat),
    example: flat.example,
    locate: () => site.at('op').locate(),
  };
}
