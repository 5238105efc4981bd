// Where trials run: the simulator plays any product and release, and an NPU is what it is.
import { backend } from '../runtime/backend/backend.js';
import { simulator } from '../runtime/testing/simulator.js';
import type { Product } from '../runtime/vocabulary/products.js';
import { applicableRelease } from '../runtime/vocabulary/releases.js';

export interface Setting {
  readonly product: Product;
  readonly release: string | undefined;
}

export function isSimulated(): boolean {
  return backend().name === 'simulator';
}

/** Whether an op's facts in the setting can be had here. `releases` are those between which its facts differ. */
export function canEnter({ product, release }: Setting, releases: readonly string[] = []): boolean {
  if (isSimulated()) return true;
  return product === backend().product && (applicableRelease(releases, backend().release) ?? release) === release;
}

export function enter({ product, release = backend().release }: Setting): void {
  const current = backend();
  if (isSimulated() && (product !== current.product || release !== current.release))
    simulator.play({ product, release });
}
