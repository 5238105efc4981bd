# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedDynamicMxQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  groupIndex: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  roundMode: string
  dstType: int64
  blocksize: int64
  y: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float8_e5m2, float8_e4m3fn] }
  mxscale: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float8_e8m0 }
