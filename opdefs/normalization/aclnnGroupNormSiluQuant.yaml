# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSiluQuant
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  beta: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  quantScale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  group: int64
  eps: double
  activateSilu: bool
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: int8 }
  meanOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  rstdOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
changes:
  9.2.0-beta.2: { products: from-a2 }
