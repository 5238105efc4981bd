# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransposeQuantBatchMatMul
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: float8s }
  x2: { type: tensor, rank: 3, formats: public, dtypes: float8s }
  bias: { type: tensor, optional: true }
  x1Scale: { type: tensor, optional: true, formats: public, dtypes: [float32, uint64, float8_e8m0] }
  x2Scale: { type: tensor, formats: public, dtypes: [float32, uint64, float8_e8m0] }
  dtype: int32
  groupSize: int64
  permX1: ints
  permX2: ints
  permY: ints
  batchSplitFactor: int32
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, bfloat16, hifloat8] }
changes:
  9.0.0:
    params:
      x1: { dtypes: [-hifloat8] }
      x2: { dtypes: [-hifloat8] }
      bias: { dtypes: floats }
      x1Scale: { rank: 1, dtypes: [-uint64, -float8_e8m0] }
      x2Scale: { rank: 1, dtypes: [-uint64, -float8_e8m0] }
      dtype: { const: true }
      groupSize: { type: int32, const: true }
      batchSplitFactor: { const: true }
      out: { dtypes: [-hifloat8] }
  9.2.0-beta.2:
    params:
      x1Scale: { dtypes: [-uint64] }
      x2Scale: { dtypes: [-uint64] }
