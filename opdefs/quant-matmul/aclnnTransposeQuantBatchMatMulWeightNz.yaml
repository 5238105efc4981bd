# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeQuantBatchMatMulWeightNz
summary: Multiplies batches of float8 matrices whose batch is the middle axis, the right ones in FRACTAL_NZ tiles.
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
extends: aclnnTransposeQuantBatchMatMul
params:
  x1: tensor
  x2: { type: tensor, formats: FRACTAL_NZ }
  bias: tensor
  x1Scale: tensor
  x2Scale: { type: tensor, dtypes: float8_e8m0 }
  dtype: int32
  groupSize: { type: int64, default: 32 }
  permX1: ints
  permX2: ints
  permY: ints
  batchSplitFactor: int32
  out: { type: tensor, direction: out }
