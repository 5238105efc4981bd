# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantBatchMatmulInplaceAdd
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, direction: inout, rank: 2, formats: public, const: true, dtypes: float8s }
  x2: { type: tensor, rank: 2, formats: public, dtypes: float8s }
  x1ScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  x2Scale: { type: tensor, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
  yRef: { type: tensor, direction: inout, rank: 2, formats: public, dtypes: float32 }
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
changes:
  9.0.0:
    params:
      x1: { dtypes: [-hifloat8] }
      x2: { dtypes: [-hifloat8] }
      x1ScaleOptional: { rank: 3, dtypes: [-float32] }
      x2Scale: { rank: 3, dtypes: [-float32] }
