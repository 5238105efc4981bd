# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDivs
summary: Divides each element by a scalar, without rounding.
extends: [binaryWithScalar, division]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  other: scalar
  out: { type: tensor, direction: out }
rules:
  - use: "holds(out, on('ascend-950') ? toFloat(result) : self.dtype)"
