// An op's `OpSpec` as source text. Wrappers embed it; `explain` and the test generator run the very same text.
import type { OpSpec, ParamKind } from '../../runtime/op/spec.js';
import * as rules from '../../runtime/rules/index.js';
import type { Product } from '../../runtime/vocabulary/products.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { typeOfKind } from '../expr/scope.js';
import { not } from '../expr/types.js';
import { paramsIn, type Expr } from '../expr/expr.js';
import type { Check, CParam, Op, OutputInference, Param, ReleaseFacts } from '../model/op.js';
import { exprSource, identifierFor, quote } from './expr-source.js';

type Language = 'typescript' | 'javascript';
type Fields = Record<string, string | undefined>;

const TYPE_NAMES: Record<string, string> = { tensor: 'T.TensorInfo', scalar: 'T.ScalarInfo', dtype: 'T.Dtype' };

function annotation(kind: ParamKind): string {
  const [, element, list] = /^(\w+)(\[\])?$/.exec(typeOfKind(kind)) ?? [];
  const type = TYPE_NAMES[element] ?? element;
  return list ? `readonly ${type}[]` : type;
}

function data(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(data).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return inline(Object.fromEntries(Object.entries(value).map(([key, member]) => [key, data(member)])));
}

function entries(fields: Fields): string[] {
  const keyOf = (key: string): string => (/^[a-z]\w*$/i.test(key) ? key : quote(key));
  return Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : [`${keyOf(key)}: ${value}`]));
}

function inline(fields: Fields): string {
  return `{ ${entries(fields).join(', ')} }`;
}

function block(open: string, lines: readonly string[], close: string): string {
  return [open, ...lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}`), close].join('\n');
}

/** Products with the same dtypes share an entry. */
function groupDtypes({ dtypes }: CParam, products: readonly Product[] = PRODUCTS): Record<string, string> | undefined {
  if (!dtypes) return undefined;
  const groups = new Map<string, Product[]>();
  for (const product of PRODUCTS) {
    const names = dtypes[product]?.join(' ');
    if (names !== undefined) groups.set(names, [...(groups.get(names) ?? []), product]);
  }
  const keyOf = (group: Product[]): string => (group.length === products.length ? 'all' : group.join(' '));
  return Object.fromEntries([...groups].map(([names, group]) => [keyOf(group), names]));
}

function factFields(param: CParam, { products }: ReleaseFacts): Fields {
  return { dtypes: data(groupDtypes(param, products)), ranks: data(param.ranks), formats: data(param.formats) };
}

/** A function's parameter list, up to the last parameter that it reads. */
function signature(op: Op, used: readonly string[], language: Language): string {
  const params = op.params.slice(0, op.params.findLastIndex(({ name }) => used.includes(name)) + 1);
  const declare = ({ name, kind }: Param): string =>
    `${identifierFor(name)}${language === 'typescript' ? `: ${annotation(kind)}` : ''}`;
  return `(${params.map(declare).join(', ')})`;
}

function inferSource(
  op: Op,
  param: Param,
  { shape, dtype, format, when }: OutputInference,
  language: Language,
): string {
  const result =
    param.kind === 'tensors'
      ? `$.tensorList(${exprSource(shape)}, ${exprSource(dtype)})`
      : inline({ shape: exprSource(shape), dtype: exprSource(dtype), format: format && exprSource(format) });
  const used = [shape, dtype, format, when].flatMap((expr) => (expr ? paramsIn(expr) : []));
  return `infer${signature(op, used, language)} { return ${when ? `(${exprSource(when)}) ? ${result} : null` : result}; }`;
}

function paramSource(op: Op, param: Param, language: Language): string {
  const { inference } = param;
  const fields = entries({
    name: data(param.name),
    kind: data(param.kind),
    direction: data(param.direction === 'in' ? undefined : param.direction),
    optional: data(param.optional || undefined),
    default: data(param.default),
    values: data(param.values),
    nullStatus: data(param.nullStatus === 161001 ? undefined : param.nullStatus),
    passAs: data(param.passAs),
    storedAs: data(param.storedAs),
    dynamicShape: data(param.dynamicShape || undefined),
    uncheckedShape: data(inference?.shapeChecked === false || undefined),
    ...factFields(param, op),
  }).join(', ');
  return inference ? `{ ${fields},\n  ${inferSource(op, param, inference, language)} },` : `{ ${fields} },`;
}

function messageSource(message: Check['message'], hoisted: Expr | undefined): string {
  const escape = (text: string): string => JSON.stringify(text).slice(1, -1).replace(/[`$]/g, '\\$&');
  const show = (expr: Expr): string => `\${$.show(${expr === hoisted ? 'wanted$' : exprSource(expr)})}`;
  return `\`${message.map((part) => (typeof part === 'string' ? escape(part) : show(part))).join('')}\``;
}

function checkSource(check: Check, number: number): string {
  const { condition, each, message } = check;
  // A parameter's required shape can be long, and its message shows it again.
  const right = condition.kind === 'binary' ? condition.right : undefined;
  const hoisted = right && right.type !== 'never[]' && message.includes(right) ? right : undefined;
  const tested: Expr =
    hoisted && condition.kind === 'binary'
      ? { ...condition, right: { kind: 'local', name: 'wanted$', type: hoisted.type } }
      : condition;
  let source =
    check.kind === 'accept'
      ? `if (${exprSource(tested)}) return true;`
      : `if (${exprSource(not(tested))}) return ${messageSource(message, hoisted)};`;
  if (hoisted) source = `{ const wanted$ = ${exprSource(hoisted)}; ${source} }`;
  if (check.when) source = `if (${exprSource(check.when)}) ${source}`;
  if (each) source = `for (const [${each.index}, ${each.item}] of (${exprSource(each.list)}).entries()) ${source}`;
  const guards = [
    ...(check.products ? [`$.has(${data(check.products)}, this.product)`] : []),
    ...(check.releases ? [`$.has(${data(check.releases)}, this.release)`] : []),
    ...check.needs.map((name) => `$.given(${identifierFor(name)})`),
  ];
  return `this.at = ${number}; ${guards.length > 0 ? `if (${guards.join(' && ')}) ` : ''}${source}`;
}

function checksSource(op: Op, first: boolean, language: Language): string[] {
  const lines = op.checks.flatMap((check, number) => (check.first === first ? [checkSource(check, number)] : []));
  if (lines.length === 0) return [];
  const everyParam = op.params.map(({ name }) => name);
  const head = `${first ? 'checkFirst' : 'check'}${signature(op, everyParam, language)} {`;
  return [block(head, [...lines, 'return undefined;'], '},')];
}

function changeSource(op: Op, facts: ReleaseFacts): string | undefined {
  const params: Fields = {};
  for (const param of facts.params) {
    const base = op.params.find(({ name }) => name === param.name);
    if (!base) continue;
    const before = factFields(base, op);
    const changed = Object.entries(factFields(param, facts)).filter(([key, value]) => value !== before[key]);
    if (changed.length === 0) continue;
    params[param.name] = inline(Object.fromEntries(changed.map(([key, value]) => [key, value ?? 'undefined'])));
  }
  const products = data(facts.products) === data(op.products) ? undefined : data(facts.products);
  const fields = { products, params: Object.keys(params).length > 0 ? inline(params) : undefined };
  return (fields.products ?? fields.params) ? inline(fields) : undefined;
}

function sourceIn(language: Language, op: Op): string {
  const changes = entries(
    Object.fromEntries(Object.entries(op.changes).map(([release, facts]) => [release, changeSource(op, facts)])),
  ).map((entry) => `${entry},`);
  const dependsOnRelease = changes.length > 0 || op.checks.some(({ releases }) => releases);
  const blame = op.checks.map(({ status, param }) => (param === undefined ? [status] : [status, param]));
  const fields = entries({
    products: data(op.products),
    releases: dependsOnRelease ? data(op.releases) : undefined,
    params: block(
      '[',
      op.params.map((param) => paramSource(op, param, language)),
      ']',
    ),
    changes: changes.length > 0 ? block('{', changes, '}') : undefined,
    blame: blame.length > 0 ? data(blame) : undefined,
  }).map((entry) => `${entry},`);
  return block('{', [...fields, ...checksSource(op, true, language), ...checksSource(op, false, language)], '}');
}

/** Needs `rules as $`, and the types as `T`, from `node-cann/bindings`. */
export function specSource(op: Op): string {
  return sourceIn('typescript', op);
}

const compiled = new WeakMap<Op, OpSpec>();

/** The text is printed from type-checked expressions and quoted strings alone, so it holds no code of a definition's. */
export function compileSpec(op: Op): OpSpec {
  let spec = compiled.get(op);
  if (!spec) {
    const build = new Function('$', `'use strict'; return ${sourceIn('javascript', op)};`) as ($: unknown) => OpSpec;
    spec = build(rules);
    compiled.set(op, spec);
  }
  return spec;
}
