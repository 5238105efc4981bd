import { z } from 'zod';
import { functionSchema, helperSchema } from './function-schema.js';
import { singleOpSchema } from './single-op-schema.js';
import { familySchema, librarySchema, opSchema } from './schema.js';

export const SCHEMA_FILE = 'opdef.schema.json';

/** Draft 7, which every editor's YAML support reads. */
export function jsonSchemaText(): string {
  const schema = z.toJSONSchema(
    z
      .union([opSchema, singleOpSchema, familySchema, helperSchema, functionSchema, librarySchema])
      .meta({ title: 'node-cann definition' }),
    {
      target: 'draft-7',
      reused: 'ref',
    },
  );
  return `${JSON.stringify(schema, null, 2)}\n`;
}
