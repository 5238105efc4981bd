import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchemaText, SCHEMA_FILE } from '../definition/json-schema.js';
import { opSchema, type OpData } from '../definition/schema.js';
import { MAIN_RELEASE } from '../import/facts.js';
import { Compactor } from '../import/merge/compact.js';
import { newDefinition, newsOf, schemaComment } from '../import/merge/plan.js';
import { writeAll } from '../import/merge/stage.js';
import { readSources } from '../import/sources.js';
import { starterText } from '../import/starter.js';
import { Definitions } from '../model/load.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_OPDEFS } from '../support/package-root.js';
import { suggest } from '../support/suggest.js';

export interface NewOptions {
  readonly from?: string;
  readonly opdefs?: string;
}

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
  { from = header, opdefs = PACKAGE_OPDEFS }: NewOptions,
): number {
  const symbol = name.replace(/GetWorkspaceSize$/, '');
  if (!opSchema.shape.op.safeParse(symbol).success) {
    throw new UserError(`${JSON.stringify(name)} is not an op's C name, such as aclnnRoll`, 2);
  }
  if (header !== undefined && from !== header)
    throw new UserError('give the header once: as an argument, or with --from', 2);
  const exists = existsSync(opdefs);
  const definitions = new Definitions(exists ? opdefs : PACKAGE_OPDEFS);
  const path = `general/${symbol}.yaml`;
  const earlier = exists
    ? (definitions.opFile(symbol) ?? definitions.helpers().find((helper) => helper.symbol === symbol))
    : undefined;
  if (earlier || existsSync(join(opdefs, path))) {
    const file = earlier ? ('site' in earlier ? earlier.site.file : earlier.locate().file) : join(opdefs, path);
    throw new UserError(`${symbol} is already defined in ${file}; nothing was written`);
  }
  // A file that cannot be read may be this op's.
  definitions.assertSound();

  const found = from === undefined ? undefined : readFrom(from, symbol, definitions);
  const files = new Map([[path, schemaComment(path, SCHEMA_FILE) + starterText(symbol, found)]]);
  if (!existsSync(join(opdefs, SCHEMA_FILE))) files.set(SCHEMA_FILE, jsonSchemaText());
  writeAll(opdefs, files);
  console.log(join(opdefs, path));
  const next = opdefs === PACKAGE_OPDEFS ? `npm run op ${symbol}` : 'node-cann build';
  console.error(`Fill it in and move it to the folder of its category; then run ${next}.`);
  return 0;
}
