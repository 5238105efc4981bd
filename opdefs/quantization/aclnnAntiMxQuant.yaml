# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAntiMxQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..7, formats: public, dtypes: [float4s, float8_e5m2, float8_e4m3fn] }
  mxscale: { type: tensor, rank: 2..8, formats: public, dtypes: float8_e8m0 }
  axis: int64
  dstType: int64
  y: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: floats }
