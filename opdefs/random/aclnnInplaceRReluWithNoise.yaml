# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRReluWithNoise
inplaceOf: aclnnRReluWithNoise
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, direction: inout, const: true }
  noise: { type: tensor, direction: inout, const: true }
  lower: scalar
  upper: scalar
  training: bool
  seed: int64
  offset: int64
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
