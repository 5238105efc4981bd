# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddbmm
summary: Computes beta * self + alpha * the sum of a batch of matrix products.
extends: addedBatchProduct
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  product: '[batch1.shape[1], batch2.shape[2]]'
params:
  self: { type: tensor, rank: 0..2 }
  batch1: tensor
  batch2: tensor
  beta: scalar
  alpha: scalar
  out: { type: tensor, direction: out, shape: product }
  cubeMathType: int8
