# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPdistForward
summary: Computes the p-norm distance between each pair of rows, with p as a scalar.
extends: pairwiseDistance
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, nullStatus: 561103 }
  pScalar: { type: scalar, nullStatus: 561103, default: 2, note: The order of the norm. }
  out: { type: tensor, direction: out, nullStatus: 561103 }
rules:
  - require: '!(pScalar.value < 0)'
    message: pScalar is {pScalar.value}, but must be at least 0
