# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicDualLevelMxQuant
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..7, formats: public, dtypes: [float16, bfloat16] }
  smoothScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  roundModeOptional: { type: string, optional: true, const: false }
  level0BlockSize: int64
  level1BlockSize: int64
  yOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float4_e2m1 }
  level0ScaleOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
  level1ScaleOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float8_e8m0 }
