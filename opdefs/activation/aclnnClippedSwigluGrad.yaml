# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClippedSwigluGrad
summary: Computes the gradient of clippedSwiglu.
extends: [gateGrad, clippedSwiglu]
rename: { out: gradXOut }
releases: [9.2.0-beta.2]
products: from-a2
params:
  gradY: tensor
  x: tensor
  groupIndexOptional: { type: tensor, optional: true }
  dim: int64
  alpha: double
  limit: double
  bias: double
  interleaved: bool
  gradXOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'axis(dim, x)', status: 561002 }
  - { use: 'gateSplits(x, dim)', status: 561002 }
  - { use: 'gateHalfOf(gradY, x, dim)', status: 561002 }
