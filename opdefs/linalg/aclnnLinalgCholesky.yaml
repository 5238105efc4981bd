# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgCholesky
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: [float32, bfloat16] }
  upper: bool
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: [float32, bfloat16] }
