# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatMul
summary: Multiplies two batches of matrices; a batch of one is broadcast.
extends: batchedProduct
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  mat2: tensor
  out: { type: tensor, direction: out }
  cubeMathType: int8
rules:
  - use: notFractalNz(self)
  - use: notFractalNz(out)
