// Turns one rule of a definition into checks, expanding the shared checks that it uses.
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import type { BreaksData, RuleData } from '../definition/schema.js';
import type { Path, Site } from '../definition/site.js';
import { expectArguments } from '../expr/calls.js';
import { PlacedError, type Checker } from '../expr/checker.js';
import { sizeOf, walkWritten, whenKnown } from '../expr/known.js';
import { ExprError, parseExpr, TextError } from '../expr/parse.js';
import { scopeAt, withBindings, type Binding, type Names, type Renames, type Scope } from '../expr/scope.js';
import { and, constantOf, elementType } from '../expr/types.js';
import { suggest } from '../support/suggest.js';
import { neededParams, type Compiler } from './compile.js';
import { rowChecks } from './dtype-rows/table.js';
import type { Expr } from '../expr/expr.js';
import { renameSketch, type Scoped } from './inherit.js';
import { expressionText, NO_RENAMES, type Library } from './library.js';
import { readMessage } from './message.js';
import type { CallSketch, Check } from './op.js';

const MAX_USE_DEPTH = 8;
const MOST_ARGUMENTS_SWAPPED = 8;

/** The rules from a definition's own down to the one that states a condition; each before the last is a `use`. */
type Chain = readonly Scoped<RuleData>[];

export interface RuleContext {
  readonly compiler: Compiler;
  readonly library: Library;
  readonly products: readonly Product[] | undefined;
  readonly releases: readonly string[];
}

export function breaksSketch(hint: BreaksData, renames: Renames): CallSketch {
  return hint === 'never' ? { $never: true } : renameSketch(hint, renames);
}

function usedName(use: string): string {
  return /^\s*(\w*)/.exec(use)?.[1] ?? '';
}

function chainsOf(chain: Chain, context: RuleContext): Chain[] {
  const { data, site } = chain[chain.length - 1];
  const fail = (at: Site, message: string): [] => {
    context.compiler.error(at, message);
    return [];
  };
  if ((data.dtypesOf === undefined) !== (data.rows === undefined)) {
    return fail(site, 'dtypesOf names the parameters, and rows lists their dtypes; a rule needs both');
  }
  if ([data.require, data.accept, data.use, data.dtypesOf].filter((key) => key !== undefined).length !== 1) {
    return fail(site, 'a rule has exactly one of require, accept, use and dtypesOf');
  }
  if (data.require !== undefined && data.message === undefined)
    return fail(site, 'a rule with require needs a message; add message: and what is wrong');
  if (data.use === undefined) return context.compiler.spend('rules', 1) ? [chain] : [];
  if (!context.compiler.spend('nodes', 1) || !context.compiler.spend('rules', 0)) return [];
  if (chain.length > MAX_USE_DEPTH) return fail(site.at('use'), `${data.use} uses itself`);
  const name = usedName(data.use);
  const shared = context.library.checks.get(name);
  if (!shared) return fail(site.at('use'), `unknown check ${name}${suggest(name, context.library.checks.keys())}`);
  return shared.rules.flatMap((rule, index) =>
    chainsOf([...chain, { data: rule, site: shared.site.at(index), renames: NO_RENAMES }], context),
  );
}

function readEach(
  text: string,
  checker: Checker,
  scope: Scope,
): { each: Check['each']; bindings: [string, Binding][] } {
  return checker.placed(scope, () => {
    const [head, name] = /^\s*([A-Za-z]\w*)\s+of\s+/.exec(text) ?? [];
    if (!head) throw new ExprError('write for as "item of list"', 0);
    const inner = { ...scope, offset: head.length };
    const list = checker.placed(inner, () => checker.value(parseExpr(text.slice(head.length)), inner));
    const type = elementType(list.type);
    if (!type) throw new ExprError(`for needs a list, but this is a ${list.type}`, head.length);
    const [item, index] = [checker.local(name, type), checker.local('index', 'number')];
    return {
      each: { list, item: item.name, index: index.name },
      bindings: [
        [name, { expr: item }],
        ['index', { expr: index }],
      ],
    };
  });
}

function bindArguments(use: string, checker: Checker, scope: Scope, library: Library): Map<string, Binding> {
  return checker.placed(scope, () => {
    const call = parseExpr(use);
    const params = library.checks.get(usedName(use))?.params ?? [];
    if (call.type === 'Identifier' && params.length === 0) return new Map();
    if (call.type !== 'CallExpression') throw new ExprError(`write it as ${usedName(use)}(${params.join(', ')})`, 0);
    expectArguments(usedName(use), params.length, call);
    return new Map(params.map((name, index) => [name, { node: call.arguments[index], scope }]));
  });
}

/** Only where they are fewer than the op's own. */
function narrowed<T>(all: readonly T[], keep: (item: T) => boolean): T[] | undefined {
  const kept = all.filter(keep);
  return kept.length < all.length ? kept : undefined;
}

export function readReach(chain: Chain, context: RuleContext): Pick<Check, 'products' | 'releases'> {
  const productSets = chain.flatMap(({ data, site }) =>
    data.products === undefined ? [] : [context.library.products(data.products, site.at('products'))],
  );
  const bounds = chain.flatMap(({ data, site }) =>
    (['since', 'before'] as const).flatMap((key) => {
      const bound = data[key];
      if (bound === undefined) return [];
      if (isRelease(bound)) return [(release: string) => compareReleases(release, bound) >= 0 === (key === 'since')];
      context.compiler.error(site.at(key), `${bound} is not a release, such as 9.1.0`);
      return [];
    }),
  );
  return {
    products: narrowed(context.products ?? PRODUCTS, (product) => productSets.every((set) => set.includes(product))),
    releases: narrowed(context.releases, (release) => bounds.every((holds) => holds(release))),
  };
}

/** The first parameter that the expressions read; a named size stands for the parameter that gives it. */
function firstParam(exprs: readonly (Expr | undefined)[], names: Names): string | undefined {
  let first: string | undefined;
  for (const expr of exprs) {
    if (expr) walkWritten(expr, (node) => (first ??= node.kind === 'param' ? node.name : sizeOf(node, names)?.param));
  }
  return first;
}

/** What the rules of a chain say between them, before the last one's condition. */
interface Setting extends Pick<Check, 'each' | 'when'> {
  readonly blamed?: Expr;
  readonly messageAt?: { readonly text: string; readonly scope: Scope };
  /** For a key of the last rule. */
  scopeOf(...path: Path): Scope;
}

/** Absent where the rule never applies. */
function readSetting(chain: Chain, checker: Checker, context: RuleContext): Setting | undefined {
  let each: Check['each'];
  let when: Expr | undefined;
  let bindings: ReadonlyMap<string, Binding> = new Map();
  let scopeOf = (...path: Path): Scope => scopeAt(chain[0].site.at(...path), chain[0].renames);
  let blamed: Expr | undefined;
  let messageAt: { text: string; scope: Scope } | undefined;
  for (const { data, site, renames } of chain) {
    let own = bindings;
    scopeOf = (...path) => withBindings(scopeAt(site.at(...path), renames), own);
    if (data.for !== undefined) {
      if (each) context.compiler.error(site.at('for'), 'a rule cannot have a for within a for');
      const loop = readEach(data.for, checker, scopeOf('for'));
      each = loop.each;
      own = new Map([...own, ...loop.bindings]);
    }
    if (data.when !== undefined) {
      when = and(when, checker.text(expressionText(data.when), scopeOf('when'), 'boolean'));
      if (constantOf(when) === false) return undefined;
      checker.assume(when, true);
    }
    if (data.message !== undefined) messageAt ??= { text: data.message, scope: scopeOf('message') };
    if (data.param !== undefined) blamed ??= checker.text(data.param, scopeOf('param'));
    if (data.use !== undefined) bindings = bindArguments(data.use, checker, scopeOf('use'), context.library);
  }
  return { each, when, blamed, messageAt, scopeOf };
}

/** What a check gets from its chain alone. */
function chainFacts(chain: Chain): Pick<Check, 'first' | 'guard' | 'raw' | 'status' | 'breaks' | 'locate'> {
  const [{ site, data, renames }] = chain;
  return {
    first: chain.some((rule) => rule.data.first),
    guard: chain.some((rule) => rule.data.guard),
    raw: chain.some((rule) => rule.data.raw),
    status: chain.find((rule) => rule.data.status)?.data.status ?? 161002,
    breaks: data.breaks && breaksSketch(data.breaks, renames),
    locate: () => site.locate(),
  };
}

type Unnamed = Omit<Check, 'id'>;

function readCondition(chain: Chain, setting: Setting, checker: Checker, context: RuleContext): Unnamed[] {
  const { each, when, blamed, messageAt, scopeOf } = setting;
  const { compiler } = context;
  const { data } = chain[chain.length - 1];
  const kind = data.accept === undefined ? 'require' : 'accept';
  const condition = checker.text(expressionText(data[kind] ?? ''), scopeOf(kind), 'boolean');
  const reach = readReach(chain, context);
  if (constantOf(condition) === (kind === 'require') || reach.products?.length === 0 || reach.releases?.length === 0) {
    return [];
  }

  const unguarded = new Set(checker.unguarded);
  checker.assume(condition, false);
  const message =
    messageAt && kind === 'require' ? readMessage(messageAt.text, checker, messageAt.scope, { condition, each }) : [];
  const absent = [...checker.unguarded].find((name) => !unguarded.has(name));
  if (absent && messageAt) compiler.error(messageAt.scope.site, `${absent} can be null here; show it as {${absent}}`);
  const exprs = [each?.list, condition, when];
  const listed = each && whenKnown(undefined, each.list, compiler.names);
  return [
    {
      kind,
      condition,
      when: whenKnown(when ? and(listed, when) : listed, condition, compiler.names),
      each,
      needs: neededParams(compiler, unguarded, [...exprs, ...message.filter((part) => typeof part !== 'string')]),
      ...reach,
      ...chainFacts(chain),
      param: firstParam([blamed, ...exprs], compiler.names),
      message,
    },
  ];
}

function readRows(chain: Chain, setting: Setting, checker: Checker, context: RuleContext): Unnamed[] {
  const { each, when, blamed, messageAt, scopeOf } = setting;
  const { compiler } = context;
  const { data, site } = chain[chain.length - 1];
  if (messageAt) compiler.error(messageAt.scope.site, 'rows give their own message; remove this one', 'key');
  const params = (data.dtypesOf ?? []).map((name, index) => checker.text(name, scopeOf('dtypesOf', index)));
  const { products = context.products ?? PRODUCTS, releases } = readReach(chain, context);
  const checks = rowChecks(data, site, params, { ...context, products }).map(({ on, ...check }): Unnamed => ({
    ...check,
    kind: 'require',
    derived: true,
    when: whenKnown(when, check.condition, compiler.names),
    each,
    needs: neededParams(compiler, checker.unguarded, [when, each?.list]),
    products: narrowed(context.products ?? PRODUCTS, (product) => on.includes(product)),
    releases,
    ...chainFacts(chain),
    param: firstParam([blamed], compiler.names) ?? check.param,
  }));
  return releases?.length === 0 ? [] : checks;
}

/** Unless a rule has an id, it goes by what it says. */
export function ruleId({ id, use, require, accept, dtypesOf }: RuleData): string {
  return id ?? use ?? (dtypesOf ? `dtypesOf(${dtypesOf.join(', ')})` : expressionText(require ?? accept ?? ''));
}

function readChain(chain: Chain, context: RuleContext): Unnamed[] | PlacedError {
  const read = chain[chain.length - 1].data.dtypesOf ? readRows : readCondition;
  const checks = context.compiler.tryOut((checker) => {
    const setting = readSetting(chain, checker, context);
    return setting && read(chain, setting, checker, context);
  });
  return checks ?? [];
}

/** The `use` with two arguments exchanged, if that mends it. */
function swappedUse([rule, ...rest]: Chain, context: RuleContext): string | undefined {
  const use = rule.data.use ?? '';
  const call = parseExpr(use);
  const args = call.type === 'CallExpression' ? call.arguments.map(({ start, end }) => use.slice(start, end)) : [];
  const swaps = (args.length > MOST_ARGUMENTS_SWAPPED ? [] : args).flatMap((first, at) =>
    args
      .slice(0, at)
      .map((second, other) => `${usedName(use)}(${args.with(at, second).with(other, first).join(', ')})`),
  );
  return swaps.find((swap) =>
    Array.isArray(readChain([{ ...rule, data: { ...rule.data, use: swap } }, ...rest], context)),
  );
}

/** Where the arguments do not suit a shared check, the fault is in the rule that uses it. */
function reportFault(fault: PlacedError, chain: Chain, context: RuleContext): void {
  const [{ data, site }, ...shared] = chain;
  if (fault.cause instanceof TextError || !shared.some((rule) => fault.scope.site.isWithin(rule.site))) {
    return context.compiler.report(fault);
  }
  const name = usedName(data.use ?? '');
  const swapped = swappedUse(chain, context);
  const advice = swapped ? `; write ${swapped}` : `: ${fault.message}`;
  const params = context.library.checks.get(name)?.params.join(', ');
  context.compiler.error(site.at('use'), `the arguments do not fit ${name}(${params})${advice}`);
}

/** The checks of a shared check with several rules, or of rows that differ by product, are `id#1`, `id#2` and so on. */
export function readRule(rule: Scoped<RuleData>, context: RuleContext): Check[] {
  const chains = chainsOf([rule], context);
  const numbered = (id: string, index: number, count: number): string => (count > 1 ? `${id}#${index + 1}` : id);
  const checks: Check[] = [];
  for (const [index, chain] of chains.entries()) {
    const id = numbered(ruleId(rule.data), index, chains.length);
    const found = readChain(chain, context);
    if (found instanceof PlacedError) {
      reportFault(found, chain, context);
      break;
    }
    checks.push(...found.map((check, at) => ({ id: numbered(id, at, found.length), ...check })));
  }
  return checks;
}
