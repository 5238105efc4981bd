import { posix } from 'node:path';
import type { OpFile } from '../definition/files.js';
import { ExprError } from '../expr/parse.js';
import type { Names } from '../expr/scope.js';
import { readChanges } from './changes.js';
import { readChecks } from './check-order.js';
import { Compiler } from './compile.js';
import { guardedFacts, markGuards } from './guards.js';
import { readInference } from './inference.js';
import type { Flattened } from './inherit.js';
import type { Library } from './library.js';
import { wrapperName } from '../definition/names.js';
import type { Check, Op } from './op.js';
import { readParamChecks } from './param-checks.js';
import { readParamFacts, type ParamFacts } from './param-facts.js';
import { readReleases } from './releases.js';

function categoryOf(path: string): string {
  const name = posix
    .dirname(path)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');
  // `index` is the file that gathers the categories.
  return name === '' || name === 'index' ? 'general' : name;
}

function namesOf(symbol: string, params: readonly ParamFacts[], flat: Flattened, library: Library): Names {
  return {
    symbol,
    params: new Map(params.map((param) => [param.name, param])),
    macro: (name) => flat.macros.get(name) ?? library.macros.get(name),
    macroNames: () => [...flat.macros.keys(), ...library.macros.keys()],
    dtypeSet(name) {
      const set = library.dtypeSets.get(name);
      return set && [...new Set(Object.values(set).flat())];
    },
    products(name, offset) {
      const products = library.productsNamed(name);
      if (typeof products === 'string') throw new ExprError(products, offset);
      return products;
    },
  };
}

/** What files are named and grouped by. It is known without building the op. */
export function identityOf(file: OpFile): Pick<Op, 'symbol' | 'name' | 'category' | 'source' | 'releases'> {
  const { data, path } = file;
  const releases = readReleases(file);
  return { symbol: data.op, name: wrapperName(data.op), category: categoryOf(path), source: path, releases };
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
  const compiler = new Compiler(
    namesOf(
      data.op,
      params.map(({ facts }) => facts),
      flat,
      library,
    ),
    site,
  );
  const ownChecks = (outputs: boolean): Check[] =>
    params
      .filter(({ facts }) => (facts.direction !== 'in') === outputs)
      .flatMap(({ facts, layers }) => readParamChecks(facts, layers, compiler));
  const own = { inputs: ownChecks(false), outputs: ownChecks(true) };
  const complete = params.map(({ facts, layers }) => ({
    ...facts,
    ...readInference(facts, layers, compiler),
    guardedFacts: guardedFacts(facts, flat),
  }));

  return {
    ...identity,
    summary: flat.summary ?? '',
    deprecated: data.deprecated,
    simulated,
    unread: data.unread ?? [],
    products,
    params: complete,
    changes: readChanges(file, flat, { releases, products }, library),
    checks: markGuards(readChecks(file, flat, own, { compiler, library, products, releases }), complete, file, flat),
    example: flat.example,
    locate: () => site.at('op').locate(),
  };
}
