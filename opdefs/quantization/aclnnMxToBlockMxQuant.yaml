# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMxToBlockMxQuant
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..3, formats: public, dtypes: float4s }
  mxscale: { type: tensor, rank: 3..4, formats: public, dtypes: float8_e8m0 }
  dstType: int64
  y: { type: tensor, direction: out, rank: 2..3, formats: public, const: true, dtypes: [float8_e5m2, float8_e4m3fn] }
  scale1: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: float8_e8m0 }
  scale2: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: float8_e8m0 }
