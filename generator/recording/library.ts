// Generates and builds the recording library. It is a test aid: never committed, shipped or chosen as a backend.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isArrayKind } from '../../runtime/helper/params.js';
import type { Helper, HelperParam } from '../model/helper.js';
import { prototypeOf, showPrototype } from '../model/prototypes.js';
import { compile, compilerCommand } from '../support/compiler.js';
import { groupBy } from '../support/group-by.js';
import { PACKAGE_ROOT } from '../support/package-root.js';
import type { Witness, WitnessParam } from './witness.js';

const INCLUDED = ['generator/recording/recorder.h', 'native/sim/op.h', 'native/sim/custom_op.h', 'native/acl/lists.h'];

/** What a helper writes to an integer output. Any other gets `integer` plus its position. */
const ANSWERS = { length: 2, format: 50, dtype: 27, integer: 7000 };

function phase1Source(symbol: string, name: string, params: readonly WitnessParam[]): string {
  const declared = params.map(({ type }, index) => `${type} p${index}, `).join('');
  const last = params.findLastIndex(({ type }) => type.endsWith('aclTensor*'));
  const args = `{${params.map((_, index) => `p${index}`).join(', ')}}, ${last < 0 ? 'nullptr' : `p${last}`}`;
  const body = `return phase1("${symbol}", ${args}, size, executor);`;
  return `aclnnStatus ${name}(${declared}uint64_t* size, aclOpExecutor** executor) { ${body} }`;
}

/** Where releases differ, the symbol is an indirect function: each dlsym gives the prototype of the release in play. */
function opSource(symbol: string, witnesses: readonly Witness[]): string[] {
  const byTypes = groupBy(witnesses, ({ params }) => params.map(({ type }) => type).join());
  const phase1 = `${symbol}GetWorkspaceSize`;
  const phase2 =
    `aclnnStatus ${symbol}(void* workspace, uint64_t size, aclOpExecutor* executor, aclrtStream stream) ` +
    `{ return phase2("${symbol}", workspace, size, executor, stream); }`;
  if (byTypes.size === 1) return [phase1Source(symbol, phase1, witnesses[0].params), phase2];
  const variants = [...byTypes.values()].map((same, index) => ({ same, name: `${phase1}_${index}` }));
  const choices = variants.map(
    ({ same, name }) => `playing(" ${same.map(({ release }) => release).join(' ')} ") ? (void*)${name} : `,
  );
  return [
    ...variants.map(({ same, name }) => `static ${phase1Source(symbol, name, same[0].params)}`),
    `static void* ${phase1}_choose() { return ${choices.join('')}nullptr; }`,
    `void ${phase1}() __attribute__((ifunc("${phase1}_choose")));`,
    phase2,
  ];
}

function helperSource(helper: Helper): string {
  const { symbol, params } = helper;
  const received = ({ name, kind, length, shape }: HelperParam): string =>
    isArrayKind(kind) ? `Value::array(${name}, ${length ?? `countOf(${shape})`})` : name;
  const answers = params.map(({ name, kind, direction, as, freeWith }, index) => {
    if (direction === 'in') return '';
    if (isArrayKind(kind)) return `allocate(${name}, ${freeWith === 'delete[]'}, ${index});`;
    const isLength = params.some(({ length }) => length === name);
    return `*${name} = ${isLength ? ANSWERS.length : as ? ANSWERS[as] : ANSWERS.integer + index};`;
  });
  const inputs = params.filter(({ direction }) => direction === 'in').map(received);
  const record = `if (const int32_t failure_ = helper("${symbol}", {${inputs.join(', ')}})) return failure_;`;
  return `${showPrototype(prototypeOf(helper))} { ${record} ${answers.join(' ')} return 0; }`;
}

export function recordingSource(witnesses: readonly Witness[], helpers: readonly Helper[]): string {
  return [
    '#include "generator/recording/recorder.h"',
    'using namespace recording;',
    'extern "C" {',
    ...[...groupBy(witnesses, ({ op }) => op.symbol)].flatMap(([symbol, own]) => opSource(symbol, own)),
    ...helpers.map(helperSource),
    '}',
    '',
  ].join('\n');
}

/** Builds it unless the same sources and compiler already have, and gives the value for ASCEND_CUSTOM_OPP_PATH. */
export function buildRecordingLibrary(source: string): string {
  const included = INCLUDED.map((path) => readFileSync(join(PACKAGE_ROOT, path), 'utf8'));
  const hash = createHash('sha256')
    .update(JSON.stringify([source, included, compilerCommand()]))
    .digest('hex');
  const folder = join(PACKAGE_ROOT, 'build/recording', hash.slice(0, 16));
  const library = join(folder, 'op_api/lib/libcust_opapi.so');
  if (existsSync(library)) return folder;
  mkdirSync(dirname(library), { recursive: true });
  // Another test run may be building the same one.
  const [file, unfinished] = ['cc', 'so'].map((extension) => join(folder, `${process.pid}.${extension}`));
  writeFileSync(file, source);
  // With no exceptions there are no clean-up paths to compile, which are most of the code.
  const flags = ['-O0', '-fno-exceptions', '-shared', '-fPIC', '-I', PACKAGE_ROOT, '-I', join(PACKAGE_ROOT, 'native')];
  const { ok, errors } = compile([...flags, file, '-o', unfinished]);
  if (!ok) throw new Error(`the recording library does not compile:\n${errors}`);
  renameSync(unfinished, library);
  rmSync(file);
  return folder;
}
