# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropout
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  input: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  p: double
  train: bool
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
  maskOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: uint8 }
