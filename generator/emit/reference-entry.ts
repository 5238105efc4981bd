// What the reference says of one op, as plain text that each kind of page escapes for itself.
import { describeRanks } from '../../runtime/op/judge.js';
import type { Dtype } from '../../runtime/vocabulary/dtypes.js';
import type { Product } from '../../runtime/vocabulary/products.js';
import { TermPrinter } from '../expr/print.js';
import type { Expr } from '../expr/expr.js';
import type { CFunction, Check, CParam, Op, ReleaseFacts } from '../model/op.js';
import type { Kind } from '../model/identity.js';
import { prototypeOf, showPrototype } from '../model/prototypes.js';
import { helperSignature } from './helper-wrappers.js';
import { paramNotes } from './doc-comment.js';
import {
  describeDtypes,
  describeRows,
  dtypesByProducts,
  needsOut,
  otherAttributes,
  reportedStatus,
} from '../model/op-facts.js';
import { plainSignature } from './signature.js';
import { oneLine } from '../source/text.js';

export interface Condition {
  /** Absent for a rule that accepts the call at once. */
  readonly status?: number;
  readonly test: string;
  /** The calls, products and releases to which it is limited; empty for all. */
  readonly scope: string;
  readonly message: string;
}

/** The facts that some releases share. */
export interface Variant {
  readonly releases: readonly string[];
  /** Absent where the sources do not say. */
  readonly products?: readonly Product[];
  /** By parameter, space-separated products (or `all`) to space-separated dtypes. */
  readonly dtypes: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export interface ReferenceEntry {
  readonly name: string;
  readonly symbol: string;
  readonly kind: Kind;
  readonly category: string;
  readonly summary: string;
  readonly deprecated?: string;
  readonly signature: string;
  readonly simulated: boolean;
  readonly needsOut: boolean;
  /** The parameter whose dtype is meant by "this op in bfloat16". */
  readonly subject?: string;
  readonly params: readonly { readonly name: string; readonly direction: string; readonly notes: string }[];
  readonly conditions: readonly Condition[];
  /** The names that stand for expressions in the conditions and notes. */
  readonly terms: readonly (readonly [name: string, meaning: string])[];
  /** How other releases differ from the facts above. */
  readonly changes: readonly string[];
}

const LONGEST_TEST = 320;
const LONGEST_VALUE = 32;
const INDEX_DTYPES: readonly Dtype[] = ['int32', 'int64', 'bool', 'uint8'];

function clipped(text: string, longest = LONGEST_TEST): string {
  const line = oneLine(text);
  return line.length > longest ? `${line.slice(0, longest)}…` : line;
}

function messageText({ message }: Check, printer: TermPrinter): string {
  const value = (expr: Expr): string => `{${clipped(printer.print(expr), LONGEST_VALUE)}}`;
  const text = message.map((part) => (typeof part === 'string' ? part : value(part))).join('');
  // The values that are appended to a message with none of its own say nothing here.
  return oneLine(text).replace(/ \((?:(\w+) is \{\1\}(?:, )?)+\)$/, '');
}

function conditionOf(op: Op, check: Check, printer: TermPrinter): Condition {
  const shown = (expr: Expr): string => clipped(printer.print(expr));
  const { kind, status, condition, each, when, products, releases } = check;
  const limits = [
    each && `for each ${each.item.replace(/\$\d+$/, '')} of ${shown(each.list)}`,
    when && `where ${shown(when)}`,
    products && `on ${products.join(', ')}`,
    releases && `in ${releases.join(', ')}`,
  ];
  const isRefusal = kind === 'require';
  const scope = limits.filter(Boolean).join('; ');
  return {
    status: isRefusal ? reportedStatus(op, status) : undefined,
    test: check.table ? `${shown(condition)}: ${describeRows(check).join(', ')}` : shown(condition),
    scope,
    message: isRefusal ? messageText(check, printer) : '',
  };
}

function paramChanges(op: Op, facts: ReleaseFacts, param: CParam): string[] {
  const { name, cType, ranks, formats } = param;
  const base = op.params.find((other) => other.name === name);
  if (!base) return [`has ${cType} ${name}`];
  const dtypes = describeDtypes(facts, param);
  return [
    cType !== base.cType && `${name} is ${cType}`,
    dtypes !== describeDtypes(facts, base) && `${name} takes ${dtypes ?? 'any dtype'}`,
    String(ranks) !== String(base.ranks) && `${name} has ${ranks ? `rank ${describeRanks(ranks)}` : 'any rank'}`,
    String(formats) !== String(base.formats) &&
      `${name} has ${formats ? `format ${formats.join(', ')}` : 'any format'}`,
  ].filter((part) => part !== false);
}

function changesOf(op: Op): string[] {
  const releasesByText = new Map<string, string[]>();
  for (const [release, facts] of Object.entries(op.changes)) {
    const lacking = op.params.filter(({ name }) => !facts.params.some((param) => param.name === name));
    const text = [
      ...(facts.products && String(facts.products) !== String(op.products)
        ? [`runs on ${facts.products.join(', ') || 'no product'}`]
        : []),
      ...lacking.map(({ name }) => `has no ${name}`),
      ...facts.params.flatMap((param) => paramChanges(op, facts, param)),
    ].join('. ');
    if (text && !releasesByText.get(text)?.push(release)) releasesByText.set(text, [release]);
  }
  return [...releasesByText].map(([text, releases]) => `${releases.join(', ')}: ${text}.`);
}

/** The first tensor that holds data rather than indices or a mask, if the op has one. */
function subjectOf({ params }: Op): string | undefined {
  const tensors = params.filter(({ kind, optional }) => kind.startsWith('tensor') && !optional);
  const holdsData = ({ dtypes }: CParam): boolean =>
    !dtypes || Object.values(dtypes).some((list) => list.some((dtype) => !INDEX_DTYPES.includes(dtype)));
  const inputs = tensors.filter(({ direction }) => direction !== 'out');
  return (inputs.find(holdsData) ?? inputs[0] ?? tensors[0])?.name;
}

export function referenceEntry(op: Op): ReferenceEntry {
  const printer = new TermPrinter();
  const shown = (expr: Expr): string => clipped(printer.print(expr));
  return {
    name: op.name,
    symbol: op.symbol,
    kind: op.kind,
    category: op.category,
    summary: oneLine(op.summary),
    deprecated: op.deprecated && oneLine(op.deprecated),
    signature:
      op.kind === 'op' ? plainSignature(op) : `aclop.ops.${op.name}.execute${plainSignature(op).slice(op.name.length)}`,
    simulated: op.simulated,
    needsOut: needsOut(op),
    subject: subjectOf(op),
    params: op.params
      .map((param) => {
        const { name, direction, inference } = param;
        const inferred = inference && `Inferred as ${shown(inference.dtype)} of shape ${shown(inference.shape)}.`;
        return { name, direction, notes: oneLine([...paramNotes(param), inferred ?? ''].join(' ')) };
      })
      .concat(
        otherAttributes(op).map(([name, { type, required }]) => ({
          name,
          direction: 'in',
          notes: `An attribute of type ${type}${required ? '' : ', which may be left out'}.`,
        })),
      ),
    conditions: [...op.checks.filter(({ first }) => first), ...op.checks.filter(({ first }) => !first)].map((check) =>
      conditionOf(op, check, printer),
    ),
    terms: [...printer.terms].map(([name, meaning]) => [name, clipped(meaning)]),
    changes: changesOf(op),
  };
}

export function functionEntry(described: CFunction): ReferenceEntry {
  const { name, symbol, kind, category, summary, params } = described;
  const prototype = showPrototype(prototypeOf(described));
  const wrapper = kind === 'helper' && `${name}${helperSignature(described).replaceAll('T.', '').replace(' =>', ':')}`;
  return {
    name,
    symbol,
    kind,
    category,
    summary: oneLine(summary),
    signature: wrapper ? `${wrapper}\n${prototype}` : prototype,
    simulated: false,
    needsOut: false,
    params: params.map(({ name: param, direction, note = '' }) => ({ name: param, direction, notes: oneLine(note) })),
    conditions: [],
    terms: [],
    changes: [],
  };
}

/** The op's main facts first. */
export function variantsOf(op: Op): Variant[] {
  const factsOf = (facts: ReleaseFacts): Omit<Variant, 'releases'> => {
    const products = facts.products ?? op.products;
    const byParam = facts.params.flatMap((param) => {
      const dtypes = dtypesByProducts({ ...facts, products }, param);
      return dtypes ? [[param.name, dtypes]] : [];
    });
    return { products, dtypes: Object.fromEntries(byParam) };
  };
  const main = factsOf(op);
  const variants = new Map([
    [JSON.stringify(main), { releases: op.releases.filter((release) => !Object.hasOwn(op.changes, release)), ...main }],
  ]);
  for (const [release, changed] of Object.entries(op.changes)) {
    const facts = factsOf(changed);
    const key = JSON.stringify(facts);
    if (!variants.get(key)?.releases.push(release)) variants.set(key, { releases: [release], ...facts });
  }
  return [...variants.values()];
}
