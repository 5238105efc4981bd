# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatmulQuant
summary: Multiplies float16 matrices, and quantizes the product to int8.
deprecated: The vendor plans to remove it.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: quantProduct
params:
  x1: { type: tensor, rank: 2..6, dtypes: float16, passAs: ND, storage: shape }
  x2: { type: tensor, rank: 2..6, dtypes: float16, passAs: ND, storage: shape }
  quantParam: { type: tensor, dtypes: uint64, storage: shape, note: 'Packed scales and offsets, from transQuantParam.' }
  bias: { type: tensor, optional: true, dtypes: float16, shape: '[n]', storage: shape }
  transposeX1: bool
  transposeX2: bool
  out: { type: tensor, direction: out, dtypes: int8, defaultShape: product }
rules:
  - use: sameRank(x1, x2)
  - use: fusedShapes(quantParam, [[1], [alignUp(n, 16)]])
  - { require: 'out.shape[x1.rank - 2] === m && out.shape[x1.rank - 1] === n', message: 'out has shape {out.shape}, but the product is {m} by {n}' }
  - use: notEmpty(x1)
  - use: notEmpty(x2)
