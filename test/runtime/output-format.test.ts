import { ops, ones, scope } from 'node-cann';
import { expect, test } from 'vitest';

test('an inferred format is stated only where it is not the usual one', () => {
  scope(() => {
    const joined = (format?: 'NHWC') =>
      String(ops.cat([ones([1, 1, 1, 1], { format }), ones([1, 1, 1, 1], { format })]));
    expect([joined(), joined('NHWC')]).toEqual(['Tensor float32[2, 1, 1, 1]', 'Tensor float32[2, 1, 1, 1] NHWC']);
  });
});
