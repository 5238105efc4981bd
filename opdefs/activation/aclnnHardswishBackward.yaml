# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardswishBackward
summary: Computes the gradient of hardswish.
extends: activationGrad
rename: { gradInput: out }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: tensor
  self: tensor
  out: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
