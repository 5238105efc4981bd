import { quote } from '../errors.js';
import { explaining, isCString, requireSingleOps, singleOps } from './library.js';

/** The listed values are those that CANN documents. Releases add more, so any text passes. */
type Mode<Known extends string> = Known | (string & {});

/** CANN's `aclCompileOpt`, without its `ACL_` prefix and in camel case. */
export interface CompileOptionValues {
  precisionMode: Mode<
    | 'force_fp32'
    | 'force_fp16'
    | 'cube_fp16in_fp32out'
    | 'allow_fp32_to_fp16'
    | 'allow_fp32_to_bf16'
    | 'must_keep_origin_dtype'
    | 'allow_mix_precision'
    | 'allow_mix_precision_fp16'
    | 'allow_mix_precision_bf16'
  >;
  aicoreNum: number;
  opSelectImplMode: Mode<'high_precision' | 'high_performance' | 'high_precision_for_all' | 'high_performance_for_all'>;
  /** The op types to which `opSelectImplMode` applies. */
  optypelistForImplmode: readonly string[];
  opDebugLevel: number;
  debugDir: string;
  opCompilerCacheMode: Mode<'enable' | 'force' | 'disable'>;
  opCompilerCacheDir: string;
  opPerformanceMode: Mode<'normal' | 'high'>;
  /** Whether to compile ops now, or else to use CANN's prebuilt kernels where it has them. */
  opJitCompile: boolean;
  opDeterministic: boolean;
  /** The path of a configuration file. */
  customizeDtypes: string;
  /** The path of a configuration file. */
  opPrecisionMode: string;
  allowHf32: boolean;
  precisionModeV2: Mode<
    'fp16' | 'origin' | 'cube_fp16in_fp32out' | 'mixed_float16' | 'mixed_bfloat16' | 'mixed_hif8' | 'cube_hif8'
  >;
  opDebugOption: Mode<'oom'>;
}

/** What a value must be, and its text if it is that. */
type Spelling = readonly [wanted: string, spell: (value: unknown) => string | undefined];

const TEXT: Spelling = ['a string', (value) => (isCString(value) ? value : undefined)];
const COUNT: Spelling = [
  'a whole number, 0 or more',
  (value) => (Number.isSafeInteger(value) && Number(value) >= 0 ? String(value) : undefined),
];
const NAMES: Spelling = [
  'an array of op types',
  (value) => (Array.isArray(value) && value.every(isCString) ? value.join(',') : undefined),
];

function toggle(on: string, off: string): Spelling {
  return ['a boolean', (value) => (typeof value === 'boolean' ? (value ? on : off) : undefined)];
}

/** Option 2, auto-tuning, is left out, since CANN refuses it. */
const OPTIONS: Readonly<Record<keyof CompileOptionValues, readonly [code: number, spelling: Spelling]>> = {
  precisionMode: [0, TEXT],
  aicoreNum: [1, COUNT],
  opSelectImplMode: [3, TEXT],
  optypelistForImplmode: [4, NAMES],
  opDebugLevel: [5, COUNT],
  debugDir: [6, TEXT],
  opCompilerCacheMode: [7, TEXT],
  opCompilerCacheDir: [8, TEXT],
  opPerformanceMode: [9, TEXT],
  opJitCompile: [10, toggle('enable', 'disable')],
  opDeterministic: [11, toggle('1', '0')],
  customizeDtypes: [12, TEXT],
  opPrecisionMode: [13, TEXT],
  allowHf32: [14, toggle('true', 'false')],
  precisionModeV2: [15, TEXT],
  opDebugOption: [16, TEXT],
};

const OWNER = 'aclop.setCompileOption';

/** @internal The arguments of `aclSetCompileopt`. */
export function spellOption(name: string, value: unknown): [code: number, text: string] {
  if (!Object.hasOwn(OPTIONS, name))
    throw new TypeError(`${OWNER}: unknown option ${quote(name)} (known: ${Object.keys(OPTIONS).join(', ')})`);
  const [code, [wanted, spell]] = OPTIONS[name as keyof CompileOptionValues];
  const text = spell(value);
  if (text === undefined) throw new TypeError(`${OWNER}: ${name} must be ${wanted}, not ${quote(value)}`);
  return [code, text];
}

/**
 * Applies to the whole process, and to any compilation that has not yet begun. Before the first, CANN is not told yet,
 * so an option that it refuses fails that compilation.
 */
export function setCompileOption<Name extends keyof CompileOptionValues>(
  name: Name,
  value: CompileOptionValues[Name],
): void {
  const spelt = spellOption(name, value);
  requireSingleOps(OWNER, true);
  explaining(OWNER, () => singleOps().aclopSetCompileOption(...spelt));
}
