# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..7, formats: public, dtypes: floats }
  axis: int64
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  blocksize: int64
  scaleAlg: int64
  yOut:
    type: tensor
    direction: out
    rank: 1..7
    formats: public
    const: true
    dtypes: [float4s, float8_e5m2, float8_e4m3fn]
  mxscaleOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float8_e8m0 }
changes:
  8.5.0:
    params:
      x: { dtypes: [-float32] }
      yOut: { const: false }
      mxscaleOut: { const: false }
  9.0.0:
    params:
      x: { dtypes: [-float32] }
