# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSituMxQuant
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: [float16, bfloat16] }
  beta: float
  linearBeta: float
  activateLeft: bool
  axis: int64
  dstType: int64
  roundModeOptional: { type: string, optional: true, const: false }
  yOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: [float8_e5m2, float8_e4m3fn] }
  yScaleOut: { type: tensor, direction: out, rank: 2..9, formats: public, const: true, dtypes: float8_e8m0 }
