// Recorded calls that stand beside the repository. Tests that read them are skipped without them.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));

export const hasShared = existsSync(SHARED);

export function sharedCalls(name: string) {
  const bytes = readFileSync(SHARED + name);
  return String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes);
}
