# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFastGeluBackward
summary: Computes the gradient of fastGelu.
extends: activationGrad
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: tensor
  self: tensor
  gradInput: { type: tensor, direction: out }
rules:
  - use: sameFormat(gradInput, self)
  - use: sameFormat(gradOutput, self)
