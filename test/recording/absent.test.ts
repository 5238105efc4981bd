import { ops, prepare, supports } from 'node-cann';
import { expect, test } from 'vitest';
import { cli, jsonLines } from '../support/cli.js';

test('a helper that no library has says so', () => {
  expect(supports(ops.calculateMatmulWeightSize)).toBe(false);
  expect(() => ops.calculateMatmulWeightSize([16, 16])).toThrow(
    expect.objectContaining({ code: 'ERR_OP_UNAVAILABLE', op: 'aclnnCalculateMatmulWeightSize' }),
  );
  expect(() => prepare(ops.calculateMatmulWeightSize, [16, 16])).toThrow('has a single phase');
});

test('describe shows a helper that is named', () => {
  const [{ params }] = jsonLines(
    cli(['describe', '--json', '--opdefs', 'opdefs/helpers', 'aclnnCalculateMatmulWeightSize']).stdout,
  );
  expect(params.map(({ cType }: any) => cType)).toEqual(['const aclIntArray*', 'uint64_t*']);
});
