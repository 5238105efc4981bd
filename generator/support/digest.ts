import { createHash } from 'node:crypto';

/** Tells contents apart. It guards against accidents, not against forgery. */
export function digest(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}
