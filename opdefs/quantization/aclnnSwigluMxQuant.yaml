# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwigluMxQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..7, formats: public, dtypes: [float16, bfloat16] }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  activateDim: int64
  activateLeft: bool
  swigluMode: int64
  clampLimit: double
  gluAlpha: double
  gluBias: double
  groupMode: int64
  axis: int64
  dstType: int64
  roundModeOptional: { type: string, optional: true, const: false }
  scaleAlg: int64
  maxDtypeValue: double
  yOut:
    type: tensor
    direction: out
    rank: 2..7
    formats: public
    const: true
    dtypes: [float4s, float8_e5m2, float8_e4m3fn]
  mxscaleOut: { type: tensor, direction: out, rank: 3..8, formats: public, const: true, dtypes: float8_e8m0 }
