// An op's `OpSpec` as source text. The runtime loads it; `explain` and the test generator run the very same text.
import { loadSpec, type SpecModule } from '../../runtime/op/contract.js';
import type { OpSpec } from '../../runtime/op/spec.js';
import { INVALID_PARAM, NULL_POINTER } from '../../runtime/statuses.js';
import { PRODUCTS, type Product } from '../../runtime/vocabulary/products.js';
import type { Expr } from '../expr/expr.js';
import type { Check, CParam, Op, OutputInference, Param, ReleaseFacts } from '../model/op.js';
import { memoized } from '../support/memoized.js';
import { FunctionPrinter } from './expr-source.js';
import { escaped, propertyKey, quoted } from './text.js';

type Fields = Record<string, string | undefined>;

/** What is left of a line for a piece of a message, at the depth where messages stand. */
const LONGEST_TEMPLATE = 96;
/** Long text is cut after a space, so that its line can be wrapped. */
const PIECES_OF_TEXT = /[^]{1,96}(?: |$)|[^ ]+ ?/g;

export function data(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'string') return (value.match(PIECES_OF_TEXT) ?? ['']).map(quoted).join(' + ');
  if (Array.isArray(value)) return `[${value.map(data).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return inline(Object.fromEntries(Object.entries(value).map(([key, member]) => [key, data(member)])));
}

function entries(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : [`${propertyKey(key)}: ${value}`],
  );
}

function inline(fields: Fields): string {
  return `{ ${entries(fields).join(', ')} }`;
}

function block(open: string, items: readonly string[], close: string): string {
  return [open, ...items.map((item) => `  ${item.replaceAll('\n', '\n  ')},`), close].join('\n');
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

function inferSource(printer: FunctionPrinter, param: Param, { shape, dtype, format, when }: OutputInference): string {
  return printer.function((print) => {
    const test = when && `${when.kind === 'conditional' ? `(${print(when)})` : print(when)} ? `;
    const result =
      param.kind === 'tensors'
        ? `$.tensorList(${print(shape)}, ${print(dtype)})`
        : inline({ shape: print(shape), dtype: print(dtype), format: format && print(format) });
    return test ? `${test}${result} : null` : param.kind === 'tensors' ? result : `(${result})`;
  });
}

const flag = (isSet: boolean): string | undefined => (isSet ? 'true' : undefined);

function paramSource(printer: FunctionPrinter, op: Op, param: Param): string {
  const { inference, finalShape, sentAs } = param;
  return inline({
    name: data(param.name),
    kind: data(param.kind),
    direction: data(param.direction === 'in' ? undefined : param.direction),
    optional: flag(param.optional),
    default: data(param.default),
    values: data(param.values),
    nullStatus: data(param.nullStatus === NULL_POINTER ? undefined : param.nullStatus),
    passAs: data(param.passAs),
    storedAs: data(param.storedAs),
    dynamicShape: flag(param.dynamicShape),
    uncheckedShape: flag(inference?.shapeChecked === false),
    contiguous: flag(param.contiguous),
    storage: data(param.storage),
    overwritable: flag(param.overwritable),
    writeOnly: flag(param.writeOnly),
    usedInPhase1: flag(param.usedInPhase1),
    chunk: data(param.chunk),
    ...factFields(param, op),
    guards: data(param.guardedFacts.length > 0 ? param.guardedFacts : undefined),
    infer: inference && inferSource(printer, param, inference),
    sentAs: sentAs && printer.of(sentAs),
    finalShape: finalShape && printer.of(finalShape),
  });
}

/** Templates short enough for a line each, joined by `+`. A long value stands between them, where it can be wrapped. */
function messageSource(message: Check['message'], print: (expr: Expr) => string): string {
  const terms: string[] = [];
  let template = '';
  const endTemplate = (): void => {
    if (template) terms.push(`$.text\`${template}\``);
    template = '';
  };
  const add = (piece: string): void => {
    if (template.length + piece.length > LONGEST_TEMPLATE) endTemplate();
    template += piece;
  };
  for (const part of message) {
    if (typeof part === 'string') {
      for (const word of part.split(/(?<= )/)) add(escaped(word, '`'));
      continue;
    }
    const value = print(part);
    if (value.length < LONGEST_TEMPLATE && !value.includes('`')) {
      add(`\${${value}}`);
    } else {
      endTemplate();
      terms.push(`$.show(${value})`);
    }
  }
  endTemplate();
  return terms.join(' + ') || "''";
}

function ruleSource(printer: FunctionPrinter, check: Check): string {
  const { each, when, message } = check;
  const loop = each && [each.item, each.index];
  const fields = entries({
    id: data(check.id),
    status: data(check.status === INVALID_PARAM || check.kind === 'accept' ? undefined : check.status),
    param: data(check.kind === 'accept' ? undefined : check.param),
    first: flag(check.first),
    guard: flag(check.guard && check.kind === 'require'),
    raw: flag(check.raw === true),
    products: data(check.products),
    releases: data(check.releases),
    needs: data(check.needs.length > 0 ? check.needs : undefined),
    for: each && printer.of(each.list),
    when: when && printer.of(when, loop),
    [check.kind]: printer.of(check.condition, loop),
    message: check.kind === 'accept' ? undefined : printer.function((print) => messageSource(message, print), loop),
  });
  return block('{', fields, '}');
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

function printSpec(op: Op): string {
  const printer = new FunctionPrinter(op.params.map(({ name }) => name));
  const params = op.params.map((param) => paramSource(printer, op, param));
  const rules = op.checks.map((check) => ruleSource(printer, check));
  const changes = entries(
    Object.fromEntries(Object.entries(op.changes).map(([release, facts]) => [release, changeSource(op, facts)])),
  );
  const lets = entries(Object.fromEntries(printer.lets));
  const dependsOnRelease = changes.length > 0 || op.checks.some(({ releases }) => releases);
  const fields = entries({
    products: data(op.products),
    releases: dependsOnRelease ? data(op.releases) : undefined,
    simulated: flag(op.kind === 'aclop' && op.simulated),
    attrs: data(op.attrs),
    params: block('[', params, ']'),
    changes: changes.length > 0 ? block('{', changes, '}') : undefined,
    let: lets.length > 0 ? block('{', lets, '}') : undefined,
    rules: rules.length > 0 ? block('[', rules, ']') : undefined,
  });
  return block('($) => ({', fields, '})');
}

/** A function from the rule functions to the spec. It is both written out and run. */
export const specSource = memoized(printSpec);

const compiled = new WeakMap<Op, OpSpec>();

/** The text is printed from type-checked expressions and quoted strings alone, so it holds no code of a definition's. */
export function compileSpec(op: Op): OpSpec {
  let spec = compiled.get(op);
  if (!spec) {
    spec = loadSpec(new Function(`'use strict'; return ${specSource(op)};`) as () => SpecModule);
    compiled.set(op, spec);
  }
  return spec;
}
