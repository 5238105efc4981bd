# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSlice
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, indices, int8, uint8, bool] }
  dim: int64
  start: int64
  end: int64
  step: int64
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: [floats, indices, int8, uint8, bool] }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, a2-a3] }
