# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedQuantMatmulWeightNz
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensor, rank: 2..6, formats: public, dtypes: [int8, int32, int4] }
  x2: { type: tensor, rank: 2..6, formats: FRACTAL_NZ, dtypes: [int8, int32, int4] }
  x1Scale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  x2Scale: { type: tensor, rank: 1, formats: public, dtypes: [float32, bfloat16] }
  yScaleOptional: { type: tensor, optional: true }
  x1OffsetOptional: { type: tensor, optional: true }
  x2OffsetOptional: { type: tensor, optional: true }
  yOffsetOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: [floats, int32] }
  x3Optional: { type: tensor, optional: true }
  fusedOpType: string
  groupSizeOptional: int64
  out: { type: tensor, direction: out, rank: 2..6, formats: public, dtypes: [float16, bfloat16] }
