import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { functionSchema } from '../definition/function-schema.js';
import { jsonSchemaText, SCHEMA_FILE } from '../definition/json-schema.js';
import { opSchema, type OpData } from '../definition/schema.js';
import { singleOpSchema } from '../definition/single-op-schema.js';
import { MAIN_RELEASE } from '../import/facts.js';
import { Compactor } from '../import/merge/compact.js';
import { newDefinition, newsOf, schemaComment } from '../import/merge/plan.js';
import { writeAll } from '../import/merge/stage.js';
import { otherStarterText } from '../import/other-starters.js';
import { readSources } from '../import/sources.js';
import { starterText } from '../import/starter.js';
import type { Kind } from '../model/identity.js';
import { Definitions } from '../model/load.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_OPDEFS } from '../support/package-root.js';
import { suggest } from '../support/suggest.js';

export interface NewOptions {
  readonly from?: string;
  readonly opdefs?: string;
  readonly kind?: Kind;
}

const NAMING = {
  op: { schema: opSchema.shape.op, wanted: "an op's C name, such as aclnnRoll", folder: 'general' },
  aclop: { schema: singleOpSchema.shape.aclop, wanted: 'an op type, such as MatMul', folder: 'aclop' },
  helper: { schema: opSchema.shape.op, wanted: "a helper's C name, such as aclnnTransQuantParam", folder: 'helpers' },
  function: { schema: functionSchema.shape.function, wanted: 'a C name, such as aclrtMalloc', folder: 'functions' },
};

function readFrom(source: string, symbol: string, definitions: Definitions): OpData {
  const { ops, problems } = readSources([source], () => undefined);
  const news = newsOf(symbol, MAIN_RELEASE, ops.get(symbol) ?? {}, undefined);
  if (!news)
    throw new UserError([...problems, `${source}: no prototype of ${symbol}${suggest(symbol, ops.keys())}`].join('\n'));
  const { data } = newDefinition(news, new Compactor(definitions.library), false);
  // The header's release is not known.
  return { ...data, unread: data.unread?.map((entry) => entry.slice(MAIN_RELEASE.length + 1)) };
}

export function newOp(
  name: string,
  header: string | undefined,
  { from = header, opdefs = PACKAGE_OPDEFS, kind = 'op' }: NewOptions,
): number {
  const symbol = name.replace(/GetWorkspaceSize$/, '');
  const { schema, wanted, folder } = NAMING[kind];
  if (!schema.safeParse(symbol).success) {
    const isType = kind === 'op' && NAMING.aclop.schema.safeParse(symbol).success;
    throw new UserError(
      `${JSON.stringify(name)} is not ${wanted}${isType ? '; for a single op, add --kind aclop' : ''}`,
      2,
    );
  }
  if (header !== undefined && from !== header)
    throw new UserError('give the header once: as an argument, or with --from', 2);
  const exists = existsSync(opdefs);
  const definitions = new Definitions(exists ? opdefs : PACKAGE_OPDEFS);
  const path = `${folder}/${symbol}.yaml`;
  const earlier = exists ? definitions.find(symbol) : undefined;
  if (earlier || existsSync(join(opdefs, path))) {
    const file = earlier?.locate().file ?? join(opdefs, path);
    throw new UserError(`${symbol} is already defined in ${file}; nothing was written`);
  }
  // A file that cannot be read may be this op's.
  definitions.assertSound();

  const text =
    kind === 'op'
      ? starterText(symbol, from === undefined ? undefined : readFrom(from, symbol, definitions))
      : otherStarterText(kind, symbol, from);
  const files = new Map([[path, schemaComment(path, SCHEMA_FILE) + text]]);
  if (!existsSync(join(opdefs, SCHEMA_FILE))) files.set(SCHEMA_FILE, jsonSchemaText());
  writeAll(opdefs, files);
  console.log(join(opdefs, path));
  const next = opdefs === PACKAGE_OPDEFS ? `npm run op ${symbol}` : 'node-cann build';
  console.error(`Fill it in${kind === 'op' ? ' and move it to the folder of its category' : ''}; then run ${next}.`);
  return 0;
}
