# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSmoothL1LossBackward
summary: Computes the gradient of smoothL1Loss.
extends: pointwiseLossBackward
rename: { gradOutput: gradOut, out: gradInput }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: tensor
  self: tensor
  target: tensor
  reduction: int64
  beta: { type: float, default: 1, note: As given to the forward op. }
  gradInput: { type: tensor, direction: out }
rules:
  - use: atLeast(beta, 0)
