# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulAllReduceV2
summary: Multiplies two matrices, adds a third, and sums the result over the ranks of a communicator.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: allReduceAdd
params:
  x1: tensor
  x2: { type: tensor, formats: public, dtype: x1.dtype }
  bias: { type: tensor, dtype: x1.dtype }
  x3: tensor
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true, dtype: x1.dtype }
