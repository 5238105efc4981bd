// What the vendor last said of each op, kept beside the definitions as the base of three-way merges.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../runtime/errors.js';
import { DTYPE_NAMES, type Dtype } from '../../runtime/vocabulary/dtypes.js';
import { FORMAT_NAMES } from '../../runtime/vocabulary/formats.js';
import { PRODUCTS } from '../../runtime/vocabulary/products.js';
import { compareReleases, isRelease } from '../../runtime/vocabulary/releases.js';
import { PARAM_KINDS } from '../definition/names.js';
import type { DtypesByProduct } from '../model/op.js';
import { UserError } from '../support/failure.js';
import { groupBy } from '../support/group-by.js';
import { readText } from '../support/read-text.js';
import type { SourceKind, Statement } from './statement.js';

export const RECORD_FILE = 'vendor-facts.jsonl';
const RECORD_FORMAT = 1;
const MAX_RECORD_BYTES = 256 << 20;

export type OpRecord = Readonly<Record<SourceKind, Readonly<Record<string, Statement>>>> & {
  /** The release whose facts the definition's main keys hold. */
  readonly main: string;
};

/** Keys that hold the same value are joined with spaces, and `*` is every product. */
function joinKeys<T>(table: Readonly<Record<string, T>>): Record<string, T> {
  const groups = groupBy(Object.keys(table), (key) => JSON.stringify(table[key]));
  return Object.fromEntries(
    [...groups.values()].map((keys) => [keys.join(' ').replace(PRODUCTS.join(' '), '*'), table[keys[0]]]),
  );
}

function splitKeys<T>(table: Readonly<Record<string, T>>): Record<string, T> {
  const keysIn = (keys: string): readonly string[] => (keys === '*' ? PRODUCTS : keys.split(' '));
  return Object.fromEntries(Object.entries(table).flatMap(([keys, value]) => keysIn(keys).map((key) => [key, value])));
}

const words = z.string().transform((text) => text.split(' '));
const byProduct = <T extends z.ZodType>(value: T): z.ZodType<Partial<Record<string, z.output<T>>>> =>
  z.record(z.string(), value).transform(splitKeys);

const statementSchema = z.object({
  params: z.array(
    z.object({
      name: z.string(),
      kind: z.enum(PARAM_KINDS).optional(),
      const: z.boolean().optional(),
      direction: z.enum(['in', 'out', 'inout']).optional(),
      optional: z.boolean().optional(),
      default: z.union([z.number(), z.boolean(), z.string(), z.number().array(), z.boolean().array()]).optional(),
      dtypes: byProduct(words.pipe(z.array(z.enum(DTYPE_NAMES as Dtype[])))).optional(),
      ranks: z.array(z.int()).optional(),
      formats: z.array(z.enum(FORMAT_NAMES)).optional(),
      shape: z.string().optional(),
      dtype: z.string().optional(),
      defaultShape: z.string().optional(),
      defaultDtype: z.string().optional(),
      sizes: z
        .object({
          forms: z.string().array().array(),
          layout: z.object({ by: z.string(), values: z.string().array().array() }).optional(),
        })
        .optional(),
      contiguous: z.boolean().optional(),
    }),
  ),
  products: byProduct(z.boolean()).optional(),
  deprecated: z.string().optional(),
  rules: z.array(z.object({ use: z.string(), status: z.int().optional() })).optional(),
  dtypeRows: z
    .object({ params: z.array(z.string()), rows: byProduct(words.array().array()), status: z.int().optional() })
    .optional(),
  exposure: z.enum(['public', 'inner', 'excluded']).optional(),
  reader: z.int().optional(),
  unread: z.array(z.string()).optional(),
});
const byRelease = z
  .record(z.string(), statementSchema)
  .transform(splitKeys)
  .refine((table) => Object.keys(table).every(isRelease), 'not a release');
const lineSchema = z.object({
  op: z.string(),
  main: z.string().refine(isRelease),
  header: byRelease,
  page: byRelease,
  opdef: byRelease.default({}),
});

function inProductOrder<T, U>(
  table: Readonly<Partial<Record<string, T>>>,
  convert: (value: T) => U,
): Record<string, U> {
  return joinKeys(
    Object.fromEntries(
      PRODUCTS.flatMap((product) => (table[product] === undefined ? [] : [[product, convert(table[product])]])),
    ),
  );
}

function encode({ params, products, deprecated, rules, dtypeRows, exposure, reader, unread }: Statement): unknown {
  const encodeDtypes = (dtypes: DtypesByProduct): unknown => inProductOrder(dtypes, (list) => list.join(' '));
  const keys = Object.keys(statementSchema.shape.params.element.shape) as (keyof (typeof params)[number])[];
  return {
    params: params.map((param) => ({
      ...Object.fromEntries(keys.map((key) => [key, param[key]])),
      dtypes: param.dtypes && encodeDtypes(param.dtypes),
    })),
    products: products && inProductOrder(products, Boolean),
    deprecated,
    rules: rules?.length ? rules : undefined,
    dtypeRows: dtypeRows && {
      params: dtypeRows.params,
      rows: inProductOrder(dtypeRows.rows, (rows) => rows.map((row) => row.map((cell) => cell.join(' ')))),
      status: dtypeRows.status,
    },
    exposure,
    reader,
    unread: unread?.length ? unread : undefined,
  };
}

/** Once an op has a page, the dtypes in its headers' comments are never used. */
function withoutDtypes(headers: OpRecord['header']): OpRecord['header'] {
  const entries = Object.entries(headers).map(([release, statement]) => {
    const params = statement.params.map((param) => ({ ...param, dtypes: undefined }));
    return [release, { ...statement, params }] as const;
  });
  return Object.fromEntries(entries);
}

export function recordsText(records: ReadonlyMap<string, OpRecord>): string {
  const encodeAll = (table: OpRecord['page']): unknown =>
    joinKeys(
      Object.fromEntries(
        Object.keys(table)
          .sort(compareReleases)
          .map((release) => [release, encode(table[release])]),
      ),
    );
  const lines = [...records]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([op, { main, header, page, opdef }]) => ({
      op,
      main,
      header: encodeAll(Object.keys(page).length > 0 ? withoutDtypes(header) : header),
      page: encodeAll(page),
      opdef: Object.keys(opdef).length > 0 ? encodeAll(opdef) : undefined,
    }));
  const head = {
    format: RECORD_FORMAT,
    about: 'What the vendor last said. node-cann import keeps this file; do not edit it.',
  };
  return [head, ...lines].map((line) => `${JSON.stringify(line)}\n`).join('');
}

export function readRecords(folder: string): Map<string, OpRecord> {
  const file = join(folder, RECORD_FILE);
  const records = new Map<string, OpRecord>();
  if (!existsSync(file)) return records;
  let number = 1;
  try {
    const [head, ...lines] = readText(file, MAX_RECORD_BYTES).split('\n');
    const { format } = z.object({ format: z.int() }).parse(JSON.parse(head));
    if (format > RECORD_FORMAT) throw new UserError(`format ${format} is newer than this node-cann reads; upgrade it`);
    for (const line of lines) {
      number++;
      if (!line.trim()) continue;
      const { op, ...record } = lineSchema.parse(JSON.parse(line));
      records.set(op, record);
    }
  } catch (thrown) {
    const damage = 'this line is damaged; restore the file, or delete it to have every fact count as edited';
    throw new UserError(`${file}:${number}: ${thrown instanceof UserError ? messageOf(thrown) : damage}`);
  }
  return records;
}
