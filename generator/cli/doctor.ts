// `node-cann doctor`: opens the backend as a program would, and says what it found.
import { backend, type Backend } from '../../runtime/backend/backend.js';
import { findInstall } from '../../runtime/backend/install.js';
import { findBinary } from '../../runtime/backend/native.js';
import { builtInSymbols, findShim } from '../../runtime/backend/shims.js';
import { CannError } from '../../runtime/errors.js';
import { zeros } from '../../runtime/tensor/create.js';

function report(label: string, ...lines: readonly string[]): void {
  for (const [index, line] of lines.entries()) console.log(`${(index === 0 ? `${label}:` : '').padEnd(15)}${line}`);
}

function countOps({ release, opLibraries }: Backend): string {
  const symbols = builtInSymbols();
  const found = symbols.filter((symbol) => {
    const shim = findShim(symbol, release);
    return shim && opLibraries.find(shim.id) !== undefined;
  });
  return `${found.length} of the ${symbols.length} bound ops are in these libraries`;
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
  const usable = countOps(opened);
  const opLibraries = opened.opLibraries.describe();
  report('op libraries', ...(opLibraries.length > 0 ? opLibraries : ['none: install the kernels (ops) package']));
  report('usable ops', usable);
  zeros([1]).dataSync();
  report('device 0', 'allocates, runs a task and copies back');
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
    console.error(`${thrown.code}: ${thrown.message}`);
    return 1;
  }
}
