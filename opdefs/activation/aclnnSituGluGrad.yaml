# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSituGluGrad
summary: Computes the gradient of situGlu.
extends: [gateGrad, situ]
releases: [9.2.0-beta.2]
products: from-a2
params:
  gradY: tensor
  x: tensor
  dim: int64
  beta: double
  linearBeta: double
  activateLeft: bool
  out: { type: tensor, direction: out, const: true }
rules:
  - use: axis(dim, x)
  - use: gateSplits(x, dim)
  - use: gateHalfOf(gradY, x, dim)
