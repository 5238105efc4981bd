# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormCast
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, rank: 1..8, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 1..8, formats: public, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, rank: 1..8, formats: public, dtypes: [float16, bfloat16] }
  epsilon: double
  y1Out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float32 }
  y2Out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: [float16, bfloat16] }
  rstdOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float32 }
  xOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: [float16, bfloat16] }
