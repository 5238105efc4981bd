# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDualLevelQuantMatmulWeightNz
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 2, formats: public, dtypes: float4_e2m1 }
  x2: { type: tensor, rank: 4, formats: FRACTAL_NZ, dtypes: float4_e2m1 }
  x1Level0Scale: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  x2Level0Scale: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  x1Level1Scale: { type: tensor, rank: 3, formats: public, dtypes: float8_e8m0 }
  x2Level1Scale: { type: tensor, rank: 3, formats: public, dtypes: float8_e8m0 }
  optionalBias: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  transposeX1: bool
  transposeX2: bool
  level0GroupSize: int64
  level1GroupSize: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
