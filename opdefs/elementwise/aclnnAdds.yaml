# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdds
summary: Computes self + alpha * other, where other is a scalar.
extends: [binaryWithScalar, scaledSum]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  other: scalar
  alpha: scalar
  out: { type: tensor, direction: out }
let:
  computed: result
