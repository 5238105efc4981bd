import { aclop } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { afterEach, expect } from 'vitest';
import { expectCleanAfterEach } from '../runtime/support.js';

export const NONE_LIVE = { tensorDescs: 0, dataBuffers: 0, opAttrs: 0, opHandles: 0, tensors: 0, executors: 0 };

export function expectNoLeaks() {
  expectCleanAfterEach();
  afterEach(() => {
    expect(simulator.live()).toMatchObject(NONE_LIVE);
  });
}

export function floats(shape: number[] | null, ranges?: (aclop.DimRange | null)[]) {
  return new aclop.TensorDesc({ dtype: 'float32', shape, ranges });
}
