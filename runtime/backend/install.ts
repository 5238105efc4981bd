// Where an installed CANN keeps its libraries. Nothing here opens one.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { isRelease } from '../vocabulary/releases.js';

export interface Install {
  readonly root: string;
  /** The folder of its libraries. */
  readonly folder: string;
}

export interface Search {
  readonly install: Install | undefined;
  readonly tried: readonly string[];
}

export const CUSTOM_LIBRARY = 'libcust_opapi.so';
/** From 8.5 the first exists, and the second only forwards to it. */
const RUNTIME_LIBRARIES = ['libacl_rt.so', 'libascendcl.so'];
const OLD_OP_LIBRARIES = ['ops_infer', 'ops_train', 'math', 'sparse', 'fft', 'rand'];

function pathList(variable: string): string[] {
  return (process.env[variable] ?? '').split(':').filter(Boolean);
}

/** Empty where the file cannot be read. */
export function readText(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function setting(path: string, key: string): string {
  return new RegExp(`^${key}[ \\t]*=(.*)$`, 'm').exec(readText(path))?.[1].trim() ?? '';
}

export function runtimeLibraries({ folder }: Install): string[] {
  return RUNTIME_LIBRARIES.map((name) => join(folder, name));
}

/** A root named by the environment counts as installed even where it is empty, so that a mistake is not hidden. */
export function findInstall(): Search {
  const at = (root: string): Install => ({ root: resolve(root), folder: resolve(root, 'lib64') });
  const named = process.env.ASCEND_HOME_PATH || process.env.ASCEND_TOOLKIT_HOME;
  if (named) return { install: at(named), tried: [at(named).folder] };
  const candidates = [
    ...pathList('LD_LIBRARY_PATH').map((folder) => ({ root: dirname(resolve(folder)), folder: resolve(folder) })),
    ...['/usr/local', homedir()].flatMap((base) =>
      ['cann', 'ascend-toolkit/latest', 'nnae/latest', 'nnrt/latest'].map((name) => at(join(base, 'Ascend', name))),
    ),
  ];
  const found = candidates.findIndex((candidate) => runtimeLibraries(candidate).some(existsSync));
  const tried = found < 0 ? candidates : candidates.slice(0, found + 1);
  return { install: candidates[found], tried: tried.map(({ folder }) => folder) };
}

function isTrusted(path: string): boolean {
  const owner = statSync(path).uid;
  if (owner === 0 || owner === process.getuid?.()) return true;
  process.emitWarning(`${path} belongs to another user, so its ops are not used`, { code: 'NODE_CANN_LIBRARY' });
  return false;
}

export function oppFolder(install: Install | undefined): string | undefined {
  return process.env.ASCEND_OPP_PATH || (install && join(install.root, 'opp'));
}

/** The packages of custom ops, which take precedence over CANN's own, in the order that torch_npu searches them. */
export function customOpFolders(install: Install | undefined): string[] {
  const opp = oppFolder(install);
  const vendors = install && opp ? setting(join(opp, 'vendors/config.ini'), 'load_priority').split(',') : [];
  const vendorFolders = vendors.filter((name) => name.trim()).map((name) => join(opp ?? '', 'vendors', name.trim()));
  return [...pathList('ASCEND_CUSTOM_OPP_PATH'), ...vendorFolders];
}

export function customOpLibraries(install: Install | undefined): string[] {
  return customOpFolders(install)
    .map((folder) => resolve(folder, 'op_api/lib', CUSTOM_LIBRARY))
    .filter((path) => existsSync(path) && isTrusted(path));
}

export function builtInOpLibraries({ folder }: Install): string[] {
  const split = readdirSync(folder).filter((name) => /^libopapi_.+\.so$/.test(name));
  return [...split.sort(), 'libopapi.so', ...OLD_OP_LIBRARIES.map((name) => `libaclnn_${name}.so`)]
    .map((name) => join(folder, name))
    .filter(existsSync);
}

/** The release as the install's files state it. Before 8.5, `Version` is an internal number. */
export function releaseOnDisk({ root }: Install): string | undefined {
  return [
    setting(join(root, 'share/info/runtime/version.info'), 'Version'),
    setting(join(root, 'runtime/version.info'), 'version_dir'),
  ].find(isRelease);
}
