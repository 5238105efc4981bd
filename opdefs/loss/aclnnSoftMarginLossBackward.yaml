# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftMarginLossBackward
summary: Computes the gradient of softMarginLoss.
extends: pointwiseLossBackward
without: [reduction]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: tensor
  self: tensor
  target: tensor
  reduction: int64
  out: { type: tensor, direction: out }
rules:
  - { use: 'between(reduction, 0, 2)', when: '!self.empty', id: named, guard: true }
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
