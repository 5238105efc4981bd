// What the running generator is made of: any change to it outdates every cached result.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from './digest.js';
import { PACKAGE_ROOT } from './package-root.js';

const OWN_FILE = fileURLToPath(import.meta.url);
const SOURCE_FOLDERS = ['generator', 'runtime', 'validation'];

/** As opposed to running from the TypeScript sources. */
const IS_BUNDLED = OWN_FILE.endsWith('.js');

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name),
  );
}

/** Each names the version that is installed. */
function dependencyManifests(manifest: string): string[] {
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as { dependencies?: object };
  const { resolve } = createRequire(OWN_FILE);
  return Object.keys(dependencies).flatMap(
    (name) =>
      resolve
        .paths(name)
        ?.map((folder) => join(folder, name, 'package.json'))
        .find(existsSync) ?? [],
  );
}

function ownFiles(): string[] {
  const folders = IS_BUNDLED ? [dirname(OWN_FILE)] : SOURCE_FOLDERS.map((name) => join(PACKAGE_ROOT, name));
  const manifest = join(PACKAGE_ROOT, 'package.json');
  return [...folders.flatMap(filesUnder).sort(), manifest, ...dependencyManifests(manifest)];
}

export function codeVersion(): string {
  const files = ownFiles().map((file) => `${file} ${digest(readFileSync(file))}`);
  return digest([process.version, ...files].join('\n'));
}

/** If so, this process may have run a mixture of two versions. */
export function codeChangedSinceStart(): boolean {
  return ownFiles().some((file) => statSync(file).ctimeMs > performance.timeOrigin);
}
