# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardsigmoidBackward
summary: Computes the gradient of hardsigmoid.
extends: mixedActivationGrad
rename: { gradInput: out }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  self: tensor
  out: { type: tensor, direction: out }
rules:
  - use: holds(out, promoted)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
