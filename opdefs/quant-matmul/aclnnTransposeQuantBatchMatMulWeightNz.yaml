# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeQuantBatchMatMulWeightNz
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: float8_e4m3fn }
  x2: { type: tensor, rank: 5, formats: FRACTAL_NZ, dtypes: float8_e4m3fn }
  bias: { type: tensor, optional: true }
  x1Scale: { type: tensor, rank: 4, formats: public, dtypes: float8_e8m0 }
  x2Scale: { type: tensor, rank: 4, formats: public, dtypes: float8_e8m0 }
  dtype: int32
  groupSize: int64
  permX1: ints
  permX2: ints
  permY: ints
  batchSplitFactor: int32
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, bfloat16] }
