// The package that holds CANN's op libraries and kernels, which is installed apart from the toolkit.
import { machine } from 'node:os';
import type { Product } from '../vocabulary/products.js';
import { compareReleases } from '../vocabulary/releases.js';

const CHIPS: Readonly<Record<Product, string>> = {
  'atlas-training': '910',
  'atlas-inference': '310p',
  'atlas-200i-a2': '310b',
  'atlas-a2': '910b',
  'atlas-a3': 'A3',
  'ascend-950': '950',
};

/** The first release in which it is called ops and not kernels. */
const RENAMED = '8.5.0';

/** The file name of its installer. */
export function opsPackage({ product, release }: { readonly product: Product; readonly release: string }): string {
  const chip = CHIPS[product];
  const oldName = product === 'atlas-a3' ? 'Atlas-A3-cann-kernels' : `Ascend-cann-kernels-${chip}`;
  const name = compareReleases(release, RENAMED) < 0 ? oldName : `Ascend-cann-${chip}-ops`;
  return `${name}_${release}_linux-${machine()}.run`;
}
