// Rewrites the editors' JSON Schema after a change to generator/definition/schema.ts.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchemaText, SCHEMA_FILE } from '../generator/definition/json-schema.js';
import { PACKAGE_OPDEFS } from '../generator/support/package-root.js';

writeFileSync(join(PACKAGE_OPDEFS, SCHEMA_FILE), jsonSchemaText());
