// `node-cann doctor`: opens the backend as a program would, and says what it found.
import { requireSingleOps } from '../../runtime/aclop/library.js';
import { backend, type Backend } from '../../runtime/backend/backend.js';
import { findInstall } from '../../runtime/backend/install.js';
import { findBinary, native } from '../../runtime/backend/native.js';
import { opsPackage } from '../../runtime/backend/ops-package.js';
import { builtInSymbols, findShim } from '../../runtime/backend/shims.js';
import { CannError } from '../../runtime/errors.js';
import { scope } from '../../runtime/memory/scope.js';
import { bind } from '../../runtime/op/bind.js';
import { tensor, zeros } from '../../runtime/tensor/create.js';
import type { Tensor } from '../../runtime/tensor/tensor.js';
import { isUnconfirmedIn } from '../../runtime/vocabulary/releases.js';
import { identityOf } from '../model/build-op.js';
import { Definitions } from '../model/load.js';

const PROBE = 'aclnnAdd';
/** What ops answer when their libraries are there but their kernels are not. */
const NO_KERNELS: readonly (number | undefined)[] = [561000, 561003, 561103, 561107, 561112];
const NO_OPP_PATH = 561107;
const NAMES_SHOWN = 5;

/** Bound here, since the command line is built before the wrappers are generated. */
const add = bind<(self: Tensor, other: Tensor, alpha: number, options: { out: Tensor }) => Tensor>(PROBE, () => ({
  params: [
    { name: 'self', kind: 'tensor' },
    { name: 'other', kind: 'tensor' },
    { name: 'alpha', kind: 'scalar' },
    { name: 'out', kind: 'tensor', direction: 'out' },
  ],
}));

function report(label: string, ...lines: readonly string[]): void {
  for (const [index, line] of lines.entries()) console.log(`${(index === 0 ? `${label}:` : '').padEnd(15)}${line}`);
}

function usableOps({ release, opLibraries }: Backend): string[] {
  return builtInSymbols().filter((symbol) => {
    const shim = findShim(symbol, release);
    return shim && opLibraries.find(shim.id) !== undefined;
  });
}

function reportUnconfirmed(usable: readonly string[], { release }: Backend): void {
  const definitions = new Definitions();
  const symbols = usable.filter((symbol) => {
    const file = definitions.opFile(symbol);
    return file && isUnconfirmedIn(identityOf(file).releases, release);
  });
  if (symbols.length === 0) return;
  const more = symbols.length > NAMES_SHOWN ? `, and ${symbols.length - NAMES_SHOWN} more` : '';
  report(
    'unconfirmed',
    `${symbols.length} of them have no known prototype in ${release} or later, and are called as in their newest release:`,
    `${symbols.slice(0, NAMES_SHOWN).join(', ')}${more}`,
    `To check them: node-cann verify --release ${release} INCLUDE_DIR`,
  );
}

function countHelpers({ opLibraries }: Backend): string {
  const symbols = native.listHelpers();
  const found = symbols.filter(
    (symbol) => opLibraries.search((library) => native.findHelper(symbol, library)) !== undefined,
  );
  return `${found.length} of the ${symbols.length} single-phase helpers are in these libraries`;
}

function singleOpState(): string {
  try {
    requireSingleOps('aclop', true);
    return 'can be compiled and run';
  } catch (thrown) {
    if (thrown instanceof CannError) return thrown.message;
    throw thrown;
  }
}

function runProbe(): void {
  const sum = scope(() =>
    add(tensor([1, 2, 3]), tensor([10, 20, 30]), 1, { out: zeros([3]) })
      .dataSync()
      .join(', '),
  );
  if (sum !== '11, 22, 33') throw new CannError(`[1, 2, 3] + [10, 20, 30] gave [${sum}]`, { op: PROBE });
}

function adviceFor({ op, status }: CannError): string[] {
  if (op !== PROBE || !NO_KERNELS.includes(status)) return [];
  const install = `The kernels for this chip seem to be missing. Install ${opsPackage(backend())}.`;
  return status === NO_OPP_PATH
    ? ["ASCEND_OPP_PATH must name CANN's opp folder: source its set_env.sh.", install]
    : [install];
}

function examine(): void {
  report('addon', findBinary('node-cann.node'));
  const opened = backend();
  const { major, minor, patch } = opened.aclVersion;
  report('backend', opened.name);
  report('libraries', ...opened.paths);
  report('release', opened.release);
  report('ACL version', `${major}.${minor}.${patch}`);
  report('product', opened.product);
  report('devices', String(opened.deviceCount));
  const usable = usableOps(opened);
  const opLibraries = opened.opLibraries.describe();
  report('op libraries', ...(opLibraries.length > 0 ? opLibraries : [`none: install ${opsPackage(opened)}`]));
  report('usable ops', `${usable.length} of the ${builtInSymbols().length} bound ops are in these libraries`);
  reportUnconfirmed(usable, opened);
  report('helpers', countHelpers(opened));
  report('single ops', singleOpState());
  scope(() => zeros([1]).dataSync());
  report('device 0', 'allocates, runs a task and copies back');
  runProbe();
  report(PROBE, 'runs, and gives the right values');
}

export function doctor(): number {
  const { install, tried } = findInstall();
  report('requested', `NODE_CANN_BACKEND=${process.env.NODE_CANN_BACKEND ?? '(unset)'}`);
  report('paths tried', ...tried);
  report('CANN', install?.root ?? 'not installed');
  try {
    examine();
    return 0;
  } catch (thrown) {
    if (!(thrown instanceof CannError)) throw thrown;
    console.error([`${thrown.code}: ${thrown.message}`, ...adviceFor(thrown)].join('\n'));
    return 1;
  }
}
