# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSiluBackward
summary: Computes the gradient of silu.
extends: broadcastActivationGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: tensor
  self: tensor
  gradInput: { type: tensor, direction: out, dtype: promoted }
rules:
  - { use: 'sameDtype(self, gradOutput)', products: before-950 }
  - { use: 'sameShape(self, gradOutput)', products: before-950 }
