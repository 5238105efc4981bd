// Joins an op's definition to its shim and to the library's functions.
import type { Backend } from '../backend/backend.js';
import { CUSTOM_LIBRARY } from '../backend/install.js';
import { opsPackage } from '../backend/ops-package.js';
import type { Shim } from '../backend/shims.js';
import { CannError } from '../errors.js';
import { Slot } from './slot.js';

export interface Link {
  /** The addon's number for the op. */
  readonly id: number;
  /** In the installed release's C order. */
  readonly slots: readonly Slot[];
  /** The op's parameters that the installed release lacks. */
  readonly lacking: readonly Slot[];
}

export function unavailable(symbol: string, reason: string): CannError {
  return new CannError(reason, { op: symbol, code: 'ERR_OP_UNAVAILABLE' });
}

/** The error for an op that has no link. With none of CANN's op libraries, the fault is not that op's. */
export function notLinked(symbol: string, reason: string, { opLibraries }: Backend, shim?: Shim): CannError {
  if (shim?.isCustom || !opLibraries.lacksBuiltIn) return unavailable(symbol, reason);
  return new CannError(reason, { op: symbol, code: 'ERR_LIBRARY_UNAVAILABLE' });
}

export function notFound(symbol: string, backend: Backend): string {
  const { name, release, install, opLibraries } = backend;
  if (name === 'simulator') return `the simulator does not compute ${symbol}. supports(op) tells which ops it does.`;
  const tried = opLibraries.describe().join(', ') || `libopapi*.so in ${install?.folder}`;
  return opLibraries.lacksBuiltIn
    ? `CANN ${release} has no usable op library. Tried: ${tried}. Install ${opsPackage(backend)}.`
    : `CANN ${release} has no ${symbol}. Tried: ${tried}. Install ${opsPackage(backend)}, or a release that has the op.`;
}

function customNotFound(symbol: string, { name, opLibraries }: Backend): string {
  const wanted = `op_api/lib/${CUSTOM_LIBRARY}${name === 'simulator' ? ', built for the simulator' : ''}`;
  return `no library has ${symbol}. Tried: ${opLibraries.describe().join(', ') || 'none'}. Set ASCEND_CUSTOM_OPP_PATH to the folder that holds ${wanted}.`;
}

/** Gives the link, or the reason why there is none. */
export function link(symbol: string, slots: readonly Slot[], shim: Shim | undefined, backend: Backend): Link | string {
  if (!shim) return 'the native code was built without this op. Generate and build again.';
  const id = backend.opLibraries.find(shim.id);
  if (id === undefined) return (shim.isCustom ? customNotFound : notFound)(symbol, backend);
  const ordered: Slot[] = [];
  for (const { name, kind } of shim.params) {
    const known = slots.find((slot) => slot.name === name);
    if (!known && !shim.fallbacks.has(name)) {
      return `in CANN ${backend.release} this op needs ${name}, which these bindings cannot pass. Use another release.`;
    }
    ordered.push(known ?? new Slot(symbol, { name, kind, default: shim.fallbacks.get(name) ?? undefined }, -1));
  }
  return { id, slots: ordered, lacking: slots.filter((slot) => !ordered.includes(slot)) };
}
