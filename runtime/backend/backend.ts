// Chooses and opens the libraries, on first use.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CannError, messageOf } from '../errors.js';
import type { Product } from '../vocabulary/products.js';
import { readAclVersion, readProduct, readRelease, type AclVersion } from './identity.js';
import { builtInOpLibraries, customOpLibraries, findInstall, runtimeLibraries, type Install } from './install.js';
import { findBinary, loadNative, native } from './native.js';
import { OpLibraries } from './op-libraries.js';

export interface Info {
  readonly backend: 'ascend' | 'simulator';
  readonly product: Product;
  /** The toolkit's version, such as `9.1.0`. */
  readonly release: string;
  /** The version of the C interface. */
  readonly aclVersion: AclVersion;
}

interface Libraries {
  readonly install: Install | undefined;
  /** The paths of the runtime's libraries. */
  readonly paths: readonly string[];
  readonly opLibraries: OpLibraries;
  /** Sends a command to the simulator. */
  control(command: string): string;
}

export interface Backend extends Libraries, Omit<Info, 'backend'> {
  readonly name: Info['backend'];
  readonly deviceCount: number;
}

const OR_SIMULATE = 'or set NODE_CANN_BACKEND=simulator to run without an NPU.';

let current: Backend | undefined;
let libraries: Libraries | undefined;

function missingLibrary(reason: string, cause?: unknown): CannError {
  return new CannError(`${reason}\nInstall the CANN toolkit and source its set_env.sh, ${OR_SIMULATE}`, {
    code: 'ERR_LIBRARY_UNAVAILABLE',
    cause,
  });
}

function missingDriver(reason: string, cause?: unknown): CannError {
  return new CannError(
    `CANN is installed, but no NPU driver answers: ${reason}\n` +
      `Install the Ascend driver and check that npu-smi info lists a device, ${OR_SIMULATE}`,
    { code: 'ERR_DRIVER_UNAVAILABLE', cause },
  );
}

function chooseInstall(): Install | undefined {
  const wanted = process.env.NODE_CANN_BACKEND;
  if (wanted === 'simulator') return undefined;
  if (wanted && wanted !== 'ascend') {
    throw new CannError(`NODE_CANN_BACKEND is "${wanted}"; it must be ascend, simulator or unset`, {
      code: 'ERR_BACKEND_UNKNOWN',
    });
  }
  const { install, tried } = findInstall();
  if (install) return install;
  if (wanted) throw missingLibrary(`no CANN library was found. Tried: ${tried.join(', ')}`);
  return undefined;
}

function requiredLibraries(install: Install): string[] {
  return [runtimeLibraries(install), [join(install.folder, 'libnnopbase.so')]].map((choices) => {
    const path = choices.find(existsSync);
    if (!path) throw missingLibrary(`a CANN library is missing. Tried: ${choices.join(', ')}`);
    return path;
  });
}

function openLibrary(path: string, global: boolean): number {
  try {
    return native.open(path, global);
  } catch (cause) {
    const reason = `${path} cannot be opened: ${messageOf(cause)}`;
    throw /libascend_hal|libdrvdsmi/.test(messageOf(cause))
      ? missingDriver(reason, cause)
      : missingLibrary(reason, cause);
  }
}

function openLibraries(): Libraries {
  const install = chooseInstall();
  const paths = install ? requiredLibraries(install) : [findBinary('libnode_cann_sim.so')];
  loadNative();
  if (!install && !process.env.NODE_CANN_BACKEND && native.claimWarning()) {
    process.emitWarning('No CANN is installed, so ops run on the simulator. NODE_CANN_BACKEND=simulator hides this.', {
      code: 'NODE_CANN_SIMULATOR',
    });
  }
  // A custom op built for the simulator links to nothing, and finds the simulator's functions in the process.
  const opened = paths.map((path) => openLibrary(path, !install));
  const missing = native.bind(...opened);
  if (missing.length > 0) throw missingLibrary(`${missing.join(', ')} cannot be found in ${paths.join(' or ')}`);
  return {
    install,
    paths,
    opLibraries: new OpLibraries([...customOpLibraries(install), ...(install ? builtInOpLibraries(install) : paths)]),
    control: (command) => native.control(opened[0], command),
  };
}

function start({ install, paths }: Libraries): number {
  let count: number;
  try {
    native.start();
    count = native.aclrtGetDeviceCount();
  } catch (cause) {
    throw install && cause instanceof CannError ? missingDriver(`in ${paths[0]}, ${cause.message}`, cause) : cause;
  }
  if (count === 0) throw missingDriver(`${paths[0]} counts no devices`);
  return count;
}

function identify(opened: Libraries): Backend {
  const { install } = opened;
  const aclVersion = readAclVersion();
  const deviceCount = start(opened);
  const name = install ? 'ascend' : 'simulator';
  return {
    ...opened,
    name,
    aclVersion,
    deviceCount,
    product: readProduct(install),
    release: readRelease(install, aclVersion),
  };
}

/** The same object until `refreshBackend`, so what is derived from it can be cached against it. */
export function backend(): Backend {
  return (current ??= identify((libraries ??= openLibraries())));
}

/** @internal Reads the product and release again, after the simulator has been told to play others. */
export function refreshBackend(): void {
  if (libraries) current = identify(libraries);
}

/** What the ops run on. Opens the backend. */
export function info(): Info {
  const { name, product, release, aclVersion } = backend();
  return { backend: name, product, release, aclVersion: { ...aclVersion } };
}
