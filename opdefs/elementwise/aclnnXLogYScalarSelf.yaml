# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnXLogYScalarSelf
summary: Computes self * log(other) for a scalar self, and 0 if that scalar is 0.
extends: xLogYWithScalar
rename: { other: self, self: other }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: scalar
  other: tensor
  out: { type: tensor, direction: out }
