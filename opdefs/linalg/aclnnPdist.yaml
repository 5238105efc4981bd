# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPdist
summary: Computes the p-norm distance between each pair of rows.
extends: pairwiseDistance
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: tensor
  p: { type: float, default: 2, note: The order of the norm. }
  out: { type: tensor, direction: out }
rules:
  - use: atLeast(p, 0)
