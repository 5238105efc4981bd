# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSigmoidBackward
summary: Computes the gradient of logSigmoid.
extends: activationGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, rank: any }
  self: tensor
  buffer: { type: tensor, overwritable: true, note: From logSigmoidForward; never read. }
  gradInput: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
