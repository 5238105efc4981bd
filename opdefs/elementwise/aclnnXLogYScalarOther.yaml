# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnXLogYScalarOther
summary: Computes self * log(other) for a scalar other, and 0 where self is 0.
extends: xLogYWithScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: tensor
  other: scalar
  out: { type: tensor, direction: out }
