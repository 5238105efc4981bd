# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardswishBackwardV2
summary: Computes the gradient of hardswish, taking the outer slopes at exactly -3 and 3.
extends: activationGrad
rename: { gradInput: out }
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: tensor
  self: tensor
  out: { type: tensor, direction: out }
changes:
  8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
