# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRReluWithNoise
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, rank: 0.., formats: public, dtypes: floats }
  noise: { type: tensor, rank: 0.., formats: public, dtypes: floats }
  lower: { type: scalar, dtypes: floats }
  upper: { type: scalar, dtypes: floats }
  training: bool
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, dtypes: floats }
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
