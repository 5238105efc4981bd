# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMm
summary: Multiplies two matrices.
extends: matrixProduct
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 2 }
  mat2: { type: tensor, rank: 2 }
  out: { type: tensor, direction: out, shape: '[self.shape[0], mat2.shape[1]]' }
  cubeMathType: int8
