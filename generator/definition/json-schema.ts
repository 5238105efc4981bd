import { z } from 'zod';
import { singleOpSchema } from './single-op-schema.js';
import { familySchema, helperSchema, librarySchema, opSchema } from './schema.js';

export const SCHEMA_FILE = 'opdef.schema.json';

/** Draft 7, which every editor's YAML support reads. */
export function jsonSchemaText(): string {
  const schema = z.toJSONSchema(
    z
      .union([opSchema, singleOpSchema, familySchema, helperSchema, librarySchema])
      .meta({ title: 'node-cann definition' }),
    {
      target: 'draft-7',
      reused: 'ref',
    },
  );
  return `${JSON.stringify(schema, null, 2)}\n`;
}
