// Calls in the forms that serving frameworks make for a mixture-of-experts layer.
import { expect, test } from 'vitest';
import { Definitions } from '../../generator/model/load.js';
import { verdictOn } from './support.js';

const shipped = new Definitions();
const byExpert = { groupListOptional: 'int64[2]', splitItem: 2, groupType: 0, groupListType: 1 };
const blockScales = { scaleOptional: ['float8_e8m0[2, 4, 128, 2]'], perTokenScaleOptional: ['float8_e8m0[8, 4, 2]'] };

test.each([
  [
    'atlas-a2',
    'bfloat16[8, 256]',
    'int32[2, 256, 16]',
    { antiquantScaleOptional: ['bfloat16[2, 4, 128]'] },
    'bfloat16',
  ],
  ['atlas-a2', 'int8[8, 256]', 'int32[2, 256, 16]', { scaleOptional: ['int64[2, 1, 128]'] }, 'float16'],
  ['atlas-a2', 'int32[8, 32]', 'int32[2, 256, 16]', { scaleOptional: ['uint64[2, 128]'] }, 'float16'],
  ['atlas-a2', 'int8[8, 256]', 'int8[2, 256, 128]', {}, 'int32'],
  ['ascend-950', 'float16[8, 256]', 'int4[2, 256, 128]', { antiquantScaleOptional: ['float16[2, 128]'] }, 'float16'],
  ['ascend-950', 'float8_e4m3fn[8, 256]', 'float8_e4m3fn[2, 256, 128]', blockScales, 'float16'],
])('grouped matmul on %s takes %s by %s', (product, x, weight, scales, dtype) => {
  const args = { x: [x], weight: [weight], ...scales, ...byExpert };
  expect(verdictOn(shipped.op('aclnnGroupedMatmulV5')!, args, product)).toMatchObject({
    status: 0,
    outputs: [{ tensors: [{ shape: [8, 128], dtype }] }],
  });
});

test.each([
  [3, 'float8_e4m3fn', 'float8_e8m0[8, 8]'],
  [9, 'float4_e2m1', 'float8_e8m0[8, 4, 2]'],
  [12, 'float8_e4m3fn', 'float32[8, 1, 2]'],
])('routing in quantMode %i asks for %s rows, with scales of %s', (quantMode, rowType, expandedScaleOut) => {
  const args = {
    x: 'bfloat16[4, 256]',
    expertIdx: 'int32[4, 2]',
    expertNum: 16,
    expertTokensNumType: 1,
    expertTokensNumFlag: true,
    activeExpertRangeOptional: [4, 8],
    quantMode,
  };
  const routed = (outputs: object) =>
    verdictOn(shipped.op('aclnnMoeInitRoutingV3')!, { ...args, ...outputs }, 'ascend-950');
  expect(routed({}).message).toContain(`gives ${rowType}; pass such a tensor in out`);
  expect(routed({ expandedXOut: `${rowType}[8, 256]`, expandedScaleOut }).status).toBe(0);
});
