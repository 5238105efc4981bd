# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwishBackward
summary: Computes the gradient of swish.
extends: activationGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  self: tensor
  betaOptional: { type: scalar, optional: true, note: 1 if left out. }
  gradInput: { type: tensor, direction: out }
rules:
  - use: castsTo(betaOptional, float32)
