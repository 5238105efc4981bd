# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatQuantV2
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  kroneckerP1: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  kroneckerP2: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  clipRatio: double
  dstTypeMax: double
  out: { type: tensor, direction: out, rank: 2..3, formats: public, dtypes: [int32, int4, float4_e2m1] }
  quantScale: { type: tensor, direction: out, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
