// Which product and release the opened libraries are.
import { CannError } from '../errors.js';
import { isProduct, PRODUCTS, type Product } from '../vocabulary/products.js';
import { isRelease } from '../vocabulary/releases.js';
import { releaseOnDisk, type Install } from './install.js';
import { native } from './native.js';

export interface AclVersion {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
}

const KNOWN_MAJOR = 1;

/** A bare 910B is the first training chip; only a digit after it makes an A2. */
const FAMILIES: readonly (readonly [RegExp, Product])[] = [
  [/^Ascend910_93/, 'atlas-a3'],
  [/^Ascend910B\d/, 'atlas-a2'],
  [/^Ascend910(Pro|Premium)?[AB]?$/, 'atlas-training'],
  [/^Ascend310P/, 'atlas-inference'],
  [/^Ascend310B/, 'atlas-200i-a2'],
  [/^Ascend(950|910_95)/, 'ascend-950'],
];

export function productOfChip(name: string): Product | undefined {
  return FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
}

/** Only a new major version breaks callers; the other two numbers count additions and fixes. */
export function readAclVersion(): AclVersion {
  const [major, minor, patch] = native.aclrtGetVersion();
  if (major === KNOWN_MAJOR) return { major, minor, patch };
  throw new CannError(
    `this CANN's interface version is ${major}.${minor}.${patch}, and node-cann knows only ${KNOWN_MAJOR}.x. ` +
      'Upgrade node-cann, or set ASCEND_HOME_PATH to another CANN.',
    { code: 'ERR_VERSION_UNSUPPORTED' },
  );
}

export function readProduct(install: Install | undefined): Product {
  const stated = install && process.env.NODE_CANN_PRODUCT;
  const name = stated || native.socName();
  const product = stated || productOfChip(name);
  if (isProduct(product)) return product;
  throw new CannError(`${name} is not a known product. Set NODE_CANN_PRODUCT to one of ${PRODUCTS.join(', ')}.`, {
    code: 'ERR_PRODUCT_UNKNOWN',
  });
}

/** A release may lack either function, or fail to find its own version file. */
function reportedRelease(): string {
  const ways = [
    () => native.aclsysGetVersionStr('runtime'),
    () => native.aclsysGetCANNVersion('ACL_PKG_NAME_CANN').version,
  ];
  for (const ask of ways) {
    try {
      return ask();
    } catch (thrown) {
      if (!(thrown instanceof CannError)) throw thrown;
    }
  }
  return '';
}

export function readRelease(install: Install | undefined, { minor }: AclVersion): string {
  const reported = reportedRelease().trim();
  const release = isRelease(reported) ? reported : install && releaseOnDisk(install);
  if (release) return release;
  const oldest = minor >= 17 ? '9.0.0' : minor >= 16 ? '8.5.0' : '8.1.RC1';
  process.emitWarning(`CANN does not state its release; going by its interface version, ${oldest} is assumed`, {
    code: 'NODE_CANN_RELEASE',
  });
  return oldest;
}
