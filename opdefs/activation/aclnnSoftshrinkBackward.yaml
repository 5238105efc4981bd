# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftshrinkBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  self: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  lambda: scalar
  gradInput: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
changes:
  9.2.0-beta.2: { products: servers }
