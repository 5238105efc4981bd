# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMishBackward
summary: Computes the gradient of mish.
extends: broadcastActivationGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  self: tensor
  gradInput: { type: tensor, direction: out, dtypes: floats }
rules:
  - accept: gradInput.empty
  - { use: 'receivesFormat(gradInput, self)', when: self.shape === gradInput.shape }
