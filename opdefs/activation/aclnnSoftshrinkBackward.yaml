# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftshrinkBackward
summary: Computes the gradient of softshrink.
extends: broadcastActivationGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: tensor
  self: tensor
  lambda: { type: scalar, default: 0.5 }
  gradInput: { type: tensor, direction: out, dtypes: floats }
rules:
  - use: shrinkBound(lambda)
  - accept: gradInput.empty
  - { use: 'receivesFormat(gradInput, gradOutput)', when: gradOutput.shape === self.shape }
  - use: receivesDtype(gradInput, promoted)
changes:
  9.2.0-beta.2: { products: servers }
