// Compiles a project's shims into a library of their own.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { GeneratedFile } from '../emit/generated-file.js';
import { compile } from '../support/compiler.js';
import { UserError } from '../support/failure.js';
import { PACKAGE_ROOT } from '../support/package-root.js';

export const SHIM_LIBRARY = 'shims/shims.so';

/** Shims call nothing but the pointers that they are handed, so the library needs no other, and loads on any glibc. */
const FLAGS = [
  '-O2',
  '-shared',
  '-fPIC',
  '-fvisibility=hidden',
  '-fno-exceptions',
  '-fno-stack-protector',
  '-nostdlib',
];

export function compileShims(sources: readonly GeneratedFile[]): Uint8Array {
  const scratch = mkdtempSync(join(tmpdir(), 'node-cann-shims-'));
  try {
    const library = join(scratch, SHIM_LIBRARY);
    mkdirSync(dirname(library));
    for (const { path, text } of sources) writeFileSync(join(scratch, path), text);
    const paths = sources.map(({ path }) => join(scratch, path));
    const { ok, errors } = compile([...FLAGS, '-I', join(PACKAGE_ROOT, 'native'), '-o', library, ...paths]);
    if (!ok) throw new UserError(`the shims do not compile, so no bindings were written:\n${errors}`);
    return readFileSync(library);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
