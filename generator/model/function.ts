// Plain C functions that node-cann itself calls. Each is declared from its definition; those that TypeScript calls
// also get a binding, for which each parameter's C type decides how it is passed.
import type { FunctionFile } from '../definition/files.js';
import { C_TYPE, type FunctionData } from '../definition/function-schema.js';
import type { Site } from '../definition/site.js';
import { suggest } from '../support/suggest.js';
import { declaredTypes, type DeclaredType } from './c-types.js';
import { definedBy, type Defined } from './identity.js';

/** A stream, an event and a device address are passed as the numbers by which the addon knows them. */
export type Passing = 'number' | 'enum' | 'string' | 'struct' | 'stream' | 'event' | 'address';

export interface FunctionParam {
  readonly name: string;
  readonly cType: string;
  readonly direction: 'in' | 'out';
  readonly note?: string;
  readonly length?: string;
  readonly capacity?: number;
  /** Absent where only C++ can pass it. */
  readonly passing?: Passing;
  /** The type that `cType` names, where it is CANN's. */
  readonly declared?: DeclaredType;
}

export interface InternalFunction extends Defined<'function'> {
  readonly library: FunctionData['library'];
  readonly optional: boolean;
  readonly isBound: boolean;
  readonly onDevice: boolean;
  readonly params: readonly FunctionParam[];
  /** The C type of what it returns. */
  readonly result: string;
}

const INTEGERS = ['int', 'size_t', ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}_t`, `uint${bits}_t`])];
const BUILT_IN = ['void', 'bool', 'char', 'float', 'double', ...INTEGERS];
const HANDLES: Readonly<Record<string, Passing>> = { aclrtStream: 'stream', aclrtEvent: 'event' };
/** Those whose functions the addon finds as it opens them, in its `Api`. */
const BOUND_LIBRARIES: readonly string[] = ['runtime', 'nnopbase'];

function declarationOf(cType: string, site: Site): DeclaredType | undefined {
  const name = C_TYPE.exec(cType)?.[1] ?? cType;
  const { types } = declaredTypes();
  const declared = types.find((type) => type.name === name);
  if (declared || BUILT_IN.includes(name)) return declared;
  const hint = suggest(name, [...BUILT_IN, ...types.map((type) => type.name)]);
  site.error(`unknown C type ${name}${hint.includes('did you mean') ? hint : '; declare it in native/acl/lists.h'}`);
  return undefined;
}

function inputPassing({ cType, declared, length }: FunctionParam): Passing | undefined {
  if (INTEGERS.includes(cType)) return 'number';
  if (/^(const )?char\*$/.test(cType)) return 'string';
  if (/^(const )?void\*$/.test(cType) && length) return 'address';
  if (cType !== declared?.name) return undefined;
  return declared.kind === 'enum' ? 'enum' : HANDLES[cType];
}

function outputPassing({ cType, declared, capacity }: FunctionParam): Passing | undefined {
  if ([...INTEGERS, 'float', 'double'].some((type) => cType === `${type}*`)) return 'number';
  if (cType === 'char*' && capacity) return 'string';
  if (cType !== `${declared?.name}*`) return undefined;
  return declared?.kind === 'enum' || declared?.kind === 'struct' ? declared.kind : undefined;
}

function readParam(name: string, written: FunctionData['params'][string], site: Site): FunctionParam {
  const { type: cType, direction = 'in', ...facts } = typeof written === 'string' ? { type: written } : written;
  const param = { name, cType, direction, ...facts, declared: declarationOf(cType, site) };
  if (direction === 'out' && !/[*\]]$/.test(cType)) site.error(`${name} is an output, so its type must be a pointer`);
  return { ...param, passing: (direction === 'in' ? inputPassing : outputPassing)(param) };
}

function checkParam(param: FunctionParam, { params, isBound }: InternalFunction, site: Site): void {
  const { name, cType, direction, passing, length, capacity } = param;
  const counter = params.find((other) => other.name === length);
  if (length && (passing !== 'address' || counter?.passing !== 'number' || counter.direction !== 'in')) {
    site.at('length').error('length is for an input of type void*, and names an integer input');
  } else if (capacity && (passing !== 'string' || direction !== 'out')) {
    site.at('capacity').error('capacity is for an output of type char*');
  } else if (isBound && !passing) {
    const lacking = cType.endsWith('void*') ? ' with no length' : cType === 'char*' ? ' with no capacity' : '';
    site.error(`a binding cannot pass ${name}, an ${direction}put of type ${cType}${lacking}`);
  }
}

export function buildFunction(file: FunctionFile): InternalFunction {
  const { data, site } = file;
  const { library, optional = false, onDevice = false, returns } = data;
  const built: InternalFunction = {
    ...definedBy(data.function, file),
    library,
    optional,
    isBound: data.calledFrom === 'typescript',
    onDevice,
    params: Object.entries(data.params).map(([name, written]) => readParam(name, written, site.at('params', name))),
    result: returns ?? (library === 'nnopbase' ? 'aclnnStatus' : 'aclError'),
  };
  for (const param of built.params) checkParam(param, built, site.at('params', param.name));
  if (returns) declarationOf(returns, site.at('returns'));
  if (built.isBound && returns) site.at('returns').error("a binding takes the result for the library's status");
  if (built.isBound && !BOUND_LIBRARIES.includes(library)) {
    site.at('calledFrom').error(`only functions of ${BOUND_LIBRARIES.join(' and ')} can have a binding`);
  }
  return built;
}
