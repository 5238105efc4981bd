# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatMulWeightNz
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  mat2: { type: tensor, rank: 5, formats: FRACTAL_NZ, dtypes: [float16, bfloat16] }
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  cubeMathType: int8
changes:
  8.5.0: { products: a2-a3 }
