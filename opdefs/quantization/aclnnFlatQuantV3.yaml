# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatQuantV3
releases: [9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  kroneckerP1: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  kroneckerP2: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  groupListOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: int64 }
  clipRatio: double
  dstTypeMax: double
  groupListType: int64
  out: { type: tensor, direction: out, rank: 2..3, formats: public, dtypes: [int32, int4, float4_e2m1] }
  quantScale: { type: tensor, direction: out, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
