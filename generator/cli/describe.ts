import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { applicableRelease } from '../../runtime/vocabulary/releases.js';
import { printExpr } from '../expr/print.js';
import { Definitions } from '../model/load.js';
import type { CParam, Op, ReleaseFacts } from '../model/op.js';
import { factsInRelease } from '../model/release-facts.js';
import { findOp } from './find-op.js';

export interface DescribeOptions {
  readonly opdefs?: string;
  readonly release?: string;
  readonly json?: boolean;
}

function asJson(op: Op, { products, params }: ReleaseFacts): string {
  const { symbol, name, simulated, summary, releases, deprecated } = op;
  return JSON.stringify({
    symbol,
    name,
    products: products ?? PRODUCTS,
    simulated,
    params: params.map(({ cName, cType, direction, dtypes, optional, default: fallback, ranks, formats }) => ({
      name: cName,
      cType,
      direction,
      dtypes,
      optional,
      default: fallback,
      ranks,
      formats,
    })),
    summary,
    releases,
    deprecated,
    productsKnown: products !== undefined,
    unread: op.unread.length > 0 ? op.unread : undefined,
  });
}

function paramLines(param: CParam): string[] {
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
  ];
}

function asText(op: Op, { products, params }: ReleaseFacts): string {
  const conditions = op.checks.filter(({ kind }) => kind === 'require');
  return [
    `${op.symbol} (ops.${op.name})${op.summary && `: ${op.summary}`}`,
    ...(op.deprecated ? [`  deprecated: ${op.deprecated}`] : []),
    `  products: ${products?.join(', ') ?? 'not known'}`,
    `  releases: ${op.releases.join(', ') || 'not known'}`,
    `  simulated: ${op.simulated ? 'yes' : 'no'}`,
    ...params.flatMap(paramLines),
    ...conditions.map(
      ({ status, condition, when }) =>
        `  ${status} unless ${printExpr(condition)}${when ? `, when ${printExpr(when)}` : ''}`,
    ),
    ...op.unread.map((text) => `  not read: ${text}`),
    '',
  ].join('\n');
}

function opsOfRelease(definitions: Definitions, release: string | undefined): readonly Op[] {
  const { ops, releases } = definitions.model();
  if (!release) return ops;
  const withOps = releases.filter((name) => ops.some((op) => op.releases.includes(name)));
  const known = applicableRelease(withOps, release) ?? release;
  if (known !== release) console.error(`${release} has not been imported; showing ${known}`);
  return ops.filter((op) => op.releases.length === 0 || op.releases.includes(known));
}

export function describe(symbols: readonly string[], { opdefs, release, json }: DescribeOptions): number {
  const definitions = new Definitions(opdefs);
  const ops =
    symbols.length > 0 ? symbols.map((symbol) => findOp(definitions, symbol)) : opsOfRelease(definitions, release);
  definitions.assertSound();
  process.stdout.write(ops.map((op) => `${(json ? asJson : asText)(op, factsInRelease(op, release))}\n`).join(''));
  return 0;
}
