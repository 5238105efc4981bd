import { findInstall, releaseOnDisk } from '../../runtime/backend/install.js';
import { ABSENT } from '../../runtime/rules/dtype-rows.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { applicableRelease, isUnconfirmedIn } from '../../runtime/vocabulary/releases.js';
import { printExpr, TermPrinter } from '../expr/print.js';
import { pathOf } from '../expr/types.js';
import { accessPath, type Kind } from '../model/identity.js';
import { Definitions } from '../model/load.js';
import {
  describeRows,
  groupProducts,
  isOp,
  otherAttributes,
  publicDefinitions,
  reportedStatus,
} from '../model/op-facts.js';
import type { CFunction, Check, CParam, Definition, Op, ReleaseFacts } from '../model/op.js';
import { prototypeOf, showPrototype } from '../model/prototypes.js';
import { factsInRelease, importedReleases } from '../model/release-facts.js';
import { findDefinition } from './find-definition.js';

export interface DescribeOptions {
  readonly opdefs?: string;
  readonly release?: string;
  readonly json?: boolean;
  readonly kind?: Kind | 'all';
}

/** A parameter that must have another's dtype takes the same ones. */
function withImpliedDtypes({ checks }: Op, { products, params }: ReleaseFacts): ReleaseFacts {
  const implied = ({ name }: CParam): CParam['dtypes'] => {
    const condition = checks.find(({ id }) => id === `${name}.dtype`)?.condition;
    const model = condition?.kind === 'binary' && pathOf(condition.right);
    return params.find((other) => model === `${other.name}.dtype` || model === other.name)?.dtypes;
  };
  return { products, params: params.map((param) => ({ ...param, dtypes: param.dtypes ?? implied(param) })) };
}

function installedRelease(): string | undefined {
  const { install } = findInstall();
  return install && releaseOnDisk(install);
}

/** Of the release that was asked for; with none, of the known ones and the installed one. */
function unconfirmedIn(op: Op, asked: string | undefined, installed: string | undefined): string[] {
  const releases = new Set(asked ? [asked] : [...op.unconfirmedIn, ...(installed ? [installed] : [])]);
  return [...releases].filter((release) => isUnconfirmedIn(op.releases, release));
}

function sizesOf({ params }: Op, name: string): readonly string[] | undefined {
  return params.find((param) => param.name === name)?.sizes;
}

/** What stands for the C type where there is no prototype: `input tensor`, `attr ints`. */
function portOf({ attrs = {} }: Op, { name, kind, direction }: CParam): { role: string; type: string } {
  if (Object.hasOwn(attrs, name)) return { role: 'attr', type: attrs[name].type };
  return { role: direction === 'out' ? 'output' : 'input', type: kind };
}

function dtypeRowsOf({ checks }: Op): unknown[] | undefined {
  const tables = checks.flatMap(({ table, when, products, releases, status }) => {
    const params = table?.columns.map(({ param }) => param.name);
    const rows = table?.rows.map((row) =>
      row.map((cell) => cell?.map((dtype) => (dtype === ABSENT ? null : dtype)) ?? 'any'),
    );
    return table ? [{ params, rows, when: when && printExpr(when), products, releases, status }] : [];
  });
  return tables.length > 0 ? tables : undefined;
}

function asJson(op: Op, { products, params }: ReleaseFacts, unconfirmed: readonly string[]): string {
  const { symbol, name, kind, simulated, summary, releases, deprecated } = op;
  const listed = params.map((param) => {
    const { cName, cType, direction, dtypes, optional, default: fallback, ranks, formats } = param;
    const type = kind === 'op' ? { cType } : portOf(op, param);
    const sizes = sizesOf(op, param.name);
    return { name: cName, ...type, direction, dtypes, optional, default: fallback, ranks, sizes, formats };
  });
  return JSON.stringify({
    symbol,
    name,
    kind,
    products: products ?? PRODUCTS,
    simulated,
    params: listed,
    attrs: op.attrs,
    dtypeRows: dtypeRowsOf(op),
    summary,
    releases,
    unconfirmedIn: unconfirmed.length > 0 ? unconfirmed : undefined,
    deprecated,
    productsKnown: products !== undefined,
    unread: op.unread.length > 0 ? op.unread : undefined,
  });
}

function paramLines(op: Op, param: CParam): string[] {
  const traits = [
    param.direction,
    ...(param.optional ? ['optional'] : []),
    ...(param.default === undefined ? [] : [`default ${JSON.stringify(param.default)}`]),
  ];
  const stated = PRODUCTS.filter((product) => param.dtypes?.[product]);
  const groups = groupProducts(stated, (product) => param.dtypes?.[product]);
  const type = op.kind === 'op' ? param.cType : Object.values(portOf(op, param)).join(' ');
  return [
    `  ${type} ${param.cName} (${traits.join(', ')})`,
    ...groups.map(
      ({ products, dtypes = [] }) => `      ${groups.length > 1 ? `${products.join(', ')}: ` : ''}${dtypes.join(', ')}`,
    ),
    ...(sizesOf(op, param.name) ?? []).map((form) => `      ${form}`),
  ];
}

function conditionLines(op: Op, check: Check, printer: TermPrinter): string[] {
  const { status, condition, when, table, products } = check;
  const limits = `${when ? `, when ${printer.print(when)}` : ''}${table && products ? `, on ${products.join(', ')}` : ''}`;
  return [
    `  ${reportedStatus(op, status)} unless ${printer.print(condition)}${limits}`,
    ...describeRows(check).map((row) => `      ${row}`),
  ];
}

function headline(definition: Definition): string {
  const { symbol, summary } = definition;
  return `${symbol} (${accessPath(definition)})${summary && `: ${summary}`}`;
}

function asText(op: Op, { products, params }: ReleaseFacts, unconfirmed: readonly string[]): string {
  const printer = new TermPrinter();
  const conditions = op.checks.filter(({ kind }) => kind === 'require');
  return [
    headline(op),
    ...(op.deprecated ? [`  deprecated: ${op.deprecated}`] : []),
    `  products: ${products?.join(', ') ?? 'not known'}`,
    `  releases: ${op.releases.join(', ') || 'not known'}`,
    ...unconfirmed.map(
      (release) => `  unconfirmed in ${release}: its newest known prototype is of ${op.releases.at(-1)}`,
    ),
    `  simulated: ${op.simulated ? 'yes' : 'no'}`,
    ...params.flatMap((param) => paramLines(op, param)),
    ...otherAttributes(op).map(
      ([name, { type, required }]) => `  attr ${type} ${name} (in${required ? '' : ', optional'})`,
    ),
    ...conditions.flatMap((check) => conditionLines(op, check, printer)),
    ...[...printer.terms].map(([name, meaning]) => `  where ${name} is ${meaning}`),
    ...op.unread.map((text) => `  not read: ${text}`),
    '',
  ].join('\n');
}

function functionAsJson(described: CFunction): string {
  const { symbol, name, kind, result, summary, releases } = described;
  const params = described.params.map((param) => {
    const optional = 'optional' in param && param.optional === true;
    return { name: param.name, cType: param.cType, direction: param.direction, optional };
  });
  const library = kind === 'function' ? described.library : undefined;
  return JSON.stringify({ symbol, name, kind, singlePhase: true, library, params, result, summary, releases });
}

function functionAsText(described: CFunction): string {
  return [
    headline(described),
    `  releases: ${described.releases.join(', ') || 'not known'}`,
    ...(described.kind === 'function' ? [`  library: ${described.library}`] : []),
    `  single phase: ${showPrototype(prototypeOf(described))}`,
    '',
  ].join('\n');
}

function listed(definitions: Definitions, { release, kind = 'op' }: DescribeOptions): readonly Definition[] {
  const model = definitions.model();
  const all = [...publicDefinitions(model), ...model.functions].filter((each) => kind === 'all' || each.kind === kind);
  if (!release) return all;
  const known = applicableRelease(importedReleases(model), release) ?? release;
  if (known !== release) console.error(`${release} has not been imported; showing ${known}`);
  const leftOut = all.filter(({ releases }) => isUnconfirmedIn(releases, known)).length;
  if (leftOut > 0) console.error(`${leftOut} more are unconfirmed in ${known}, and are shown only by name`);
  return all.filter(({ releases }) => releases.length === 0 || releases.includes(known));
}

export function describe(symbols: readonly string[], options: DescribeOptions): number {
  const { opdefs, release, json } = options;
  const definitions = new Definitions(opdefs);
  const installed = installedRelease();
  const show = (each: Definition): string =>
    isOp(each)
      ? (json ? asJson : asText)(
          each,
          withImpliedDtypes(each, factsInRelease(each, release)),
          unconfirmedIn(each, release, installed),
        )
      : (json ? functionAsJson : functionAsText)(each);
  const named = symbols.map((symbol) => findDefinition(definitions, symbol));
  const entries = (named.length > 0 ? named : listed(definitions, options)).map(show);
  definitions.assertSound();
  process.stdout.write(entries.map((entry) => `${entry}\n`).join(''));
  return 0;
}
