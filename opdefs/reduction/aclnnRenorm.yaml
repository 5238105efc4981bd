# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRenorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  p: { type: scalar, dtypes: float32 }
  dim: int64
  maxNorm: { type: scalar, dtypes: float32 }
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
