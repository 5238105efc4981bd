# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuantWithDualAxis
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..7, formats: public, dtypes: [float16, bfloat16] }
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  scaleAlg: int64
  y1Out:
    type: tensor
    direction: out
    rank: 2..7
    formats: public
    const: true
    dtypes: [float4s, float8_e5m2, float8_e4m3fn]
  mxscale1Out: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: float8_e8m0 }
  y2Out:
    type: tensor
    direction: out
    rank: 2..7
    formats: public
    const: true
    dtypes: [float4s, float8_e5m2, float8_e4m3fn]
  mxscale2Out: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: float8_e8m0 }
