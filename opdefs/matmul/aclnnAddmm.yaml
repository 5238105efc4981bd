# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddmm
summary: Computes beta * self + alpha * (mat1 @ mat2) for matrices.
extends: addmm
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  mat1: tensor
  mat2: tensor
  beta: scalar
  alpha: scalar
  out: { type: tensor, direction: out }
  cubeMathType: int8
rules:
  - use: notFractalNz(self)
  - { use: 'atMost(cubeMathType, 3)', products: before-a2 }
  - require: cubeMathType !== 4 || self.shape === product
    message: self has shape {self.shape}, but cubeMathType 4 cannot broadcast it to {product}
    products: a2-a3
