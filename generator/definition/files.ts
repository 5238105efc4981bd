// Finds the definition files of a folder and reads each as its kind.
import { readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { AttrSpec } from '../../runtime/aclop/spec.js';
import { singleOpSchema, type SingleOpData } from './single-op-schema.js';
import type { Problem } from '../support/problem.js';
import { activeCache } from '../support/cache.js';
import { UserError } from '../support/failure.js';
import { suggest } from '../support/suggest.js';
import { functionSchema, helperSchema, type FunctionData, type HelperData } from './function-schema.js';
import { parseYaml, readSourceFile } from './parse-yaml.js';
import { familySchema, FORMAT_VERSION, librarySchema, opSchema } from './schema.js';
import type { FamilyData, LibraryData, OpData } from './schema.js';
import { Site, type SourceFile } from './site.js';
import { validate } from './validate.js';

interface FileOf<Kind, Data> {
  readonly kind: Kind;
  readonly data: Data;
  readonly site: Site;
  /** Within the folder of definitions, with forward slashes. */
  readonly path: string;
}

/** A single op is read as one too, and then has `attrs`. */
export type OpFile = FileOf<'op', OpData> & { readonly attrs?: Readonly<Record<string, AttrSpec>> };
export type FamilyFile = FileOf<'family', FamilyData>;
export type LibraryFile = FileOf<'library', LibraryData>;
export type HelperFile = FileOf<'helper', HelperData>;
export type FunctionFile = FileOf<'function', FunctionData>;
export type SingleOpFile = FileOf<'aclop', SingleOpData>;
export type DefinitionFile = SingleOpFile | OpFile | FamilyFile | HelperFile | FunctionFile | LibraryFile;

/** The YAML files at any depth, sorted. Hidden files are editors' and systems' leavings. */
export function listDefinitionFiles(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`${folder}: no such folder of definitions`);
  }
  const visit = (within: string): string[] =>
    readdirSync(join(folder, within), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return visit(`${within}${entry.name}/`);
      return /\.ya?ml$/i.test(entry.name) ? [within + entry.name] : [];
    });
  return visit('').sort();
}

/** The op that a file should hold, going by its name. */
export function opNamedBy(path: string): string | undefined {
  const stem = posix.basename(path).replace(/\.ya?ml$/i, '');
  return stem.startsWith('acl') ? stem : undefined;
}

function parseDefinition(source: SourceFile, path: string, problems: Problem[]): DefinitionFile | undefined {
  const parsed = parseYaml(source, problems);
  if (!parsed) return undefined;
  const { data: raw, site } = parsed;
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) {
    site.error('a definition is a mapping that starts with `op: aclnnName`');
    return undefined;
  }
  if ('format' in raw && typeof raw.format === 'number' && raw.format > FORMAT_VERSION) {
    site.at('format').error(`format ${raw.format} is newer than this node-cann reads (${FORMAT_VERSION}); upgrade it`);
    return undefined;
  }
  if ('aclop' in raw) {
    const data = validate(singleOpSchema, raw, site);
    return data && { kind: 'aclop', data, site, path };
  }
  if ('family' in raw) {
    const data = validate(familySchema, raw, site);
    return data && { kind: 'family', data, site, path };
  }
  if ('helper' in raw) {
    const data = validate(helperSchema, raw, site);
    return data && { kind: 'helper', data, site, path };
  }
  if ('function' in raw) {
    const data = validate(functionSchema, raw, site);
    return data && { kind: 'function', data, site, path };
  }
  if ('op' in raw || 'params' in raw) {
    const data = validate(opSchema, raw, site);
    return data && { kind: 'op', data, site, path };
  }
  const keys = Object.keys(raw).filter((key) => key !== 'format');
  if (!keys.some((key) => key in librarySchema.shape)) {
    site.error(
      `this file defines nothing${suggest(keys[0] ?? '', ['op', 'family', ...Object.keys(librarySchema.shape)])}`,
    );
    return undefined;
  }
  const data = validate(librarySchema, raw, site);
  return data && { kind: 'library', data, site, path };
}

/** A file that has no problems is parsed and validated only when its text is new. */
export function readDefinitionFile(folder: string, path: string, problems: Problem[]): DefinitionFile | undefined {
  const source = readSourceFile(join(folder, path), problems);
  const cache = activeCache();
  if (!source || !cache) return source && parseDefinition(source, path, problems);
  const address = { shelf: 'files', slot: source.file, key: source.digest };
  const known = cache.get(address) as DefinitionFile | undefined;
  if (known) return { ...known, site: new Site(source, problems), path };
  const before = problems.length;
  const file = parseDefinition(source, path, problems);
  if (file && problems.length === before) cache.set(address, { ...file, site: undefined });
  return file;
}
