# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveAvgPool2d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 3..4, formats: [NCHW, NCL], dtypes: floats }
  outputSize: ints
  out: { type: tensor, direction: out, rank: 3..4, formats: [NCHW, NCL], dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
