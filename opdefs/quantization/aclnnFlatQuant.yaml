# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  kroneckerP1: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  kroneckerP2: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  clipRatio: double
  out: { type: tensor, direction: out, rank: 2..3, formats: public, dtypes: [int32, int4, float4_e2m1] }
  quantScale: { type: tensor, direction: out, rank: [1, 3], formats: public, dtypes: [float32, float8_e8m0] }
changes:
  8.1.RC1, 8.5.0:
    params:
      out: { rank: 3, dtypes: { a2-a3: [-float4_e2m1] } }
      quantScale: { rank: 1, dtypes: [-float8_e8m0] }
  9.0.0:
    params:
      quantScale: { dtypes: [-float8_e8m0] }
unread:
  - '9.0.0 aclnnFlatQuant.md:182: the dtype FLOAT_E8M0 of quantScale'
