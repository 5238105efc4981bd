import { ABSENT } from '../../runtime/rules/dtype-rows.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { applicableRelease } from '../../runtime/vocabulary/releases.js';
import { printExpr } from '../expr/print.js';
import type { Helper } from '../model/helper.js';
import { pathOf } from '../expr/types.js';
import { Definitions } from '../model/load.js';
import { describeRows } from '../model/op-facts.js';
import type { Check, CParam, Op, ReleaseFacts } from '../model/op.js';
import { helperPrototype, showPrototype } from '../model/prototypes.js';
import { factsInRelease, importedReleases } from '../model/release-facts.js';
import { findOp } from './find-op.js';

export interface DescribeOptions {
  readonly opdefs?: string;
  readonly release?: string;
  readonly json?: boolean;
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

function sizesOf({ params }: Op, name: string): readonly string[] | undefined {
  return params.find((param) => param.name === name)?.sizes;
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

function asJson(op: Op, { products, params }: ReleaseFacts): string {
  const { symbol, name, simulated, summary, releases, deprecated } = op;
  return JSON.stringify({
    symbol,
    name,
    products: products ?? PRODUCTS,
    simulated,
    params: params.map(
      ({ name: param, cName, cType, direction, dtypes, optional, default: fallback, ranks, formats }) => ({
        name: cName,
        cType,
        direction,
        dtypes,
        optional,
        default: fallback,
        ranks,
        sizes: sizesOf(op, param),
        formats,
      }),
    ),
    dtypeRows: dtypeRowsOf(op),
    summary,
    releases,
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
  const groups = new Map<string, string[]>();
  for (const [product, dtypes] of Object.entries(param.dtypes ?? {})) {
    groups.set(dtypes.join(', '), [...(groups.get(dtypes.join(', ')) ?? []), product]);
  }
  return [
    `  ${param.cType} ${param.cName} (${traits.join(', ')})`,
    ...[...groups].map(([dtypes, products]) => `      ${groups.size > 1 ? `${products.join(', ')}: ` : ''}${dtypes}`),
    ...(sizesOf(op, param.name) ?? []).map((form) => `      ${form}`),
  ];
}

function conditionLines(check: Check): string[] {
  const { status, condition, when, table, products } = check;
  const limits = `${when ? `, when ${printExpr(when)}` : ''}${table && products ? `, on ${products.join(', ')}` : ''}`;
  return [`  ${status} unless ${printExpr(condition)}${limits}`, ...describeRows(check).map((row) => `      ${row}`)];
}

function asText(op: Op, { products, params }: ReleaseFacts): string {
  const conditions = op.checks.filter(({ kind }) => kind === 'require');
  return [
    `${op.symbol} (ops.${op.name})${op.summary && `: ${op.summary}`}`,
    ...(op.deprecated ? [`  deprecated: ${op.deprecated}`] : []),
    `  products: ${products?.join(', ') ?? 'not known'}`,
    `  releases: ${op.releases.join(', ') || 'not known'}`,
    `  simulated: ${op.simulated ? 'yes' : 'no'}`,
    ...params.flatMap((param) => paramLines(op, param)),
    ...conditions.flatMap(conditionLines),
    ...op.unread.map((text) => `  not read: ${text}`),
    '',
  ].join('\n');
}

function opsOfRelease(definitions: Definitions, release: string | undefined): readonly Op[] {
  const model = definitions.model();
  const { ops } = model;
  if (!release) return ops;
  const known = applicableRelease(importedReleases(model), release) ?? release;
  if (known !== release) console.error(`${release} has not been imported; showing ${known}`);
  return ops.filter((op) => op.releases.length === 0 || op.releases.includes(known));
}

function helperAsJson({ symbol, name, params, result, summary, releases }: Helper): string {
  const listed = params.map(({ name, cType, direction, optional = false }) => ({ name, cType, direction, optional }));
  return JSON.stringify({ symbol, name, singlePhase: true, params: listed, result, summary, releases });
}

function helperAsText(helper: Helper): string {
  const { symbol, name, summary, releases } = helper;
  const lines = [
    `releases: ${releases.join(', ') || 'not known'}`,
    `single phase: ${showPrototype(helperPrototype(helper))}`,
  ];
  return `${symbol} (ops.${name})${summary && `: ${summary}`}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export function describe(symbols: readonly string[], { opdefs, release, json }: DescribeOptions): number {
  const definitions = new Definitions(opdefs);
  const show = (op: Op): string => (json ? asJson : asText)(op, withImpliedDtypes(op, factsInRelease(op, release)));
  const showNamed = (symbol: string): string => {
    const helper = definitions.op(symbol) ? undefined : definitions.helpers().find((each) => each.symbol === symbol);
    return helper ? (json ? helperAsJson : helperAsText)(helper) : show(findOp(definitions, symbol));
  };
  const entries = symbols.length > 0 ? symbols.map(showNamed) : opsOfRelease(definitions, release).map(show);
  definitions.assertSound();
  process.stdout.write(entries.map((entry) => `${entry}\n`).join(''));
  return 0;
}
