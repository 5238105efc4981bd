// The addon's single-op functions, and the libraries behind them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { backend, type Backend } from '../backend/backend.js';
import { native } from '../backend/native.js';
import { CannError } from '../errors.js';
import { NOT_SIMULATED } from '../statuses.js';

/** A tensor descriptor in CANN's numbers. `ranges` has each axis's least and greatest size in turn. */
export interface Description {
  readonly dtype: number;
  readonly format: number;
  readonly shape: readonly number[];
  readonly ranges: readonly number[];
}

/** Bytes of device memory. */
interface Span {
  readonly memory: number;
  readonly offset: number;
  readonly size: number;
}

export interface NativeOperand extends Description {
  readonly name?: string;
  readonly host?: { readonly bytes: Uint8Array; readonly placement: number; readonly isConstant: boolean };
  readonly device?: Span;
}

export interface NativeAttribute {
  readonly name: string;
  readonly type: string;
  readonly ints: readonly (readonly bigint[])[];
  readonly floats: readonly number[];
  readonly strings: readonly string[];
}

export interface CompilerChoice {
  readonly engine: number;
  readonly flag: number;
  readonly opPath: string | undefined;
}

export interface Request {
  readonly type: string;
  readonly inputs: readonly NativeOperand[];
  readonly outputs: readonly NativeOperand[];
  readonly attributes: readonly NativeAttribute[];
  readonly compiler?: CompilerChoice;
}

export const VERBS = {
  inferShape: 0,
  compile: 1,
  execute: 2,
  compileAndExecute: 3,
  compileAndExecuteV2: 4,
  execWithHandle: 5,
};

interface SingleOpNative {
  aclopSetUp(executorPaths: readonly string[], compilerPath: string): void;
  /** Starts a call on another thread, and returns its job. */
  aclopStart(verb: number, request: Request, stream: number, handle?: number): number;
  /** Resolves when the job has ended. Takes a thread of Node's pool until then. */
  aclopWatch(job: number): Promise<void>;
  /** Blocks until the job has ended, releases it, and gives the outputs that the call described. */
  aclopFinish(job: number): Description[];
  aclopCreateHandle(request: Request, stream: number): number;
  aclopDestroyHandle(handle: number): void;
  aclopSetModelDir(path: string): void;
  aclopLoad(bytes: Uint8Array): void;
  /** Until a compilation has started the compiler, this only notes the option. */
  aclopSetCompileOption(option: number, value: string): void;
}

/** From 8.5 the first three share the functions; before, the last has them all. */
const EXECUTOR_LIBRARIES = ['libacl_op_executor.so', 'libacl_mdl.so', 'libacl_rt.so', 'libascendcl.so'];
const COMPILER_LIBRARY = 'libacl_op_compiler.so';
const API_NOT_SUPPORTED = 200001;

const ADVICE: Readonly<Record<string, string>> = {
  'aclopSetModelDir 100002': 'the model folder can be set only once in a process; add more models with aclop.load',
  'aclopSetModelDir 100014': 'the folder cannot be read',
  'aclopInferShape 148049': "inferring shapes needs ASCEND_OPP_PATH; source CANN's set_env.sh, or pass outputs",
  'aclopCompile 200001': 'an input in host memory must be an aclop.constant here, or else be given as a TensorDesc',
  'aclopCreateHandle 200001': 'an input in host memory must be an aclop.constant here; or use aclop.execute',
  100024:
    'no model matches these dtypes, shapes, formats, constants and attributes. Compile one with aclop.compile, load ' +
    'one with aclop.setModelDir or aclop.load, or call aclop.compileAndExecute',
};

let isSetUp = false;

export function singleOps(): SingleOpNative {
  return native as unknown as SingleOpNative;
}

function compilerPath({ install, paths }: Backend): string {
  return install ? join(install.folder, COMPILER_LIBRARY) : paths[0];
}

export function hasSingleOps(): boolean {
  return backend().product !== 'ascend-950';
}

/** Throws where this product or install cannot make the call. */
export function requireSingleOps(owner: string, needsCompiler = false): void {
  const opened = backend();
  const { install, product, paths } = opened;
  if (!hasSingleOps()) {
    const fields = { op: owner, status: API_NOT_SUPPORTED, code: 'ERR_OP_UNAVAILABLE' };
    throw new CannError(`${product} has no single-op API; use the aclnn ops under \`ops\``, fields);
  }
  if (needsCompiler && install && !existsSync(compilerPath(opened))) {
    throw new CannError(
      `this CANN has no op compiler: ${compilerPath(opened)} is missing. Install the full toolkit, or compile models ` +
        'elsewhere with atc and load them with aclop.setModelDir.',
      { op: owner, code: 'ERR_LIBRARY_UNAVAILABLE' },
    );
  }
  if (isSetUp) return;
  const executors = install ? EXECUTOR_LIBRARIES.map((name) => join(install.folder, name)).filter(existsSync) : paths;
  singleOps().aclopSetUp(executors, compilerPath(opened));
  isSetUp = true;
}

/** A C function's failure as that of `owner`, with what to do about it. */
export function explained(owner: string, thrown: unknown): unknown {
  if (!(thrown instanceof CannError) || thrown.op === owner) return thrown;
  const { op: call, status, code, detail } = thrown;
  if (call === 'dlopen') {
    const reason = "CANN's single-op libraries cannot be opened. Install the full toolkit and source its set_env.sh.";
    return new CannError(reason, { op: owner, code: 'ERR_LIBRARY_UNAVAILABLE', detail });
  }
  if (!call?.startsWith('acl')) return thrown;
  const fields = { op: owner, status, detail };
  if (status === NOT_SIMULATED) {
    return new CannError('the simulator does not compute this call', { ...fields, code: 'ERR_OP_UNAVAILABLE' });
  }
  return new CannError(ADVICE[`${call} ${status}`] ?? ADVICE[String(status)] ?? `${call} failed with ${code}`, fields);
}

export function explaining<T>(owner: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw explained(owner, thrown);
  }
}

/** A string that C can hold. */
export function isCString(value: unknown): value is string {
  return typeof value === 'string' && !value.includes('\0');
}
