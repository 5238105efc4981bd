# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBaddbmm
summary: Computes beta * self + alpha * (batch1 @ batch2) for batches of matrices.
extends: addedBatchProduct
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
without: ['broadcastsTo(self, product)']
let:
  multiplies: 'true'
  product: '[batch1.shape[0], batch1.shape[1], batch2.shape[2]]'
params:
  self: tensor
  batch1: tensor
  batch2: tensor
  beta: scalar
  alpha: scalar
  out: { type: tensor, direction: out, shape: 'self.rank > 3 ? broadcast(self.shape, product) : product', defaultFormat: batch1.format }
  cubeMathType: int8
rules:
  - { use: 'broadcastsTo(self, product)', id: addend, when: self.rank <= 3 }
  - use: sameFormat(out, batch1)
  - { use: 'atMost(cubeMathType, 3)', products: before-a2 }
  - require: cubeMathType !== 4 || self.shape === product
    message: self has shape {self.shape}, but cubeMathType 4 cannot broadcast it to {product}
    products: a2-a3
