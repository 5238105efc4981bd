// The cache on disk: a folder for each folder of definitions, and in it a file for each shelf.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Cache, usingCache, type Shelf } from './cache.js';
import { digest } from './digest.js';
import { codeChangedSinceStart, codeVersion } from './own-code.js';
import { PACKAGE_OPDEFS, PACKAGE_ROOT } from './package-root.js';
import { IS_INSTALLED, isInInstalledPackage } from './project.js';

const OWN_DEFINITIONS = 'own';
const OTHER_DEFINITIONS = /^opdefs-[\w-]{27}$/;
const OTHERS_KEPT = 4;

/** The disk may be full or read only, and another run may be at work on it. */
function unlessDiskFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Error && 'code' in thrown) return undefined;
    throw thrown;
  }
}

export class CacheFolder {
  constructor(
    readonly path: string,
    readonly version: string,
  ) {}

  /** Absent where there is to be no cache. */
  static for(opdefs: string): CacheFolder | undefined {
    const root = process.env.NODE_CANN_CACHE || (IS_INSTALLED ? 'off' : join(PACKAGE_ROOT, 'build/cache'));
    if (root === 'off' || isInInstalledPackage(root)) return undefined;
    const name = resolve(opdefs) === PACKAGE_OPDEFS ? OWN_DEFINITIONS : `opdefs-${digest(resolve(opdefs))}`;
    return unlessDiskFails(() => new CacheFolder(resolve(root, name), codeVersion()));
  }

  open(): Cache {
    return new Cache((name) => unlessDiskFails(() => this.read(name)));
  }

  save(cache: Cache): void {
    if (cache.changed.size === 0) return;
    unlessDiskFails(() => {
      if (codeChangedSinceStart()) return;
      const isNew = mkdirSync(this.path, { recursive: true }) !== undefined;
      for (const name of cache.changed) this.write(name, cache.shelf(name));
      if (isNew) this.dropOldest();
    });
  }

  /** Starts a file, so that one which is damaged, or from another generator, counts as empty. */
  private seal(body: Uint8Array): string {
    return `${this.version} ${digest(body)}\n`;
  }

  private read(name: string): Shelf | undefined {
    const bytes = readFileSync(join(this.path, name));
    const start = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(start);
    return bytes.toString('latin1', 0, start) === this.seal(body) ? (deserialize(body) as Shelf) : undefined;
  }

  /** Two runs that share the temporary file can only break the seal, and a killed run's is used again. */
  private write(name: string, shelf: Shelf): void {
    const [file, body] = [join(this.path, name), serialize(shelf)];
    writeFileSync(`${file}.new`, Buffer.concat([Buffer.from(this.seal(body)), body]));
    renameSync(`${file}.new`, file);
  }

  private dropOldest(): void {
    const root = dirname(this.path);
    const others = readdirSync(root)
      .filter((name) => OTHER_DEFINITIONS.test(name))
      .map((name) => ({ path: join(root, name), time: statSync(join(root, name)).mtimeMs }))
      .sort((a, b) => b.time - a.time);
    for (const { path } of others.slice(OTHERS_KEPT)) rmSync(path, { recursive: true, force: true });
  }
}

/** Runs a command with what earlier runs on these definitions worked out, and keeps what it adds. */
export async function withSavedCache<T>(opdefs: string, command: () => T | Promise<T>): Promise<T> {
  const folder = CacheFolder.for(opdefs);
  const cache = folder?.open();
  try {
    return await usingCache(cache, command);
  } finally {
    if (cache) folder?.save(cache);
  }
}
