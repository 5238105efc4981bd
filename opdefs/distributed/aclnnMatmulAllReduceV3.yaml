# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulAllReduceV3
summary: Multiplies two matrices, adds a third, and sums the result over the ranks of a communicator, by a chosen engine.
releases: [9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnMatmulAllReduceV2, chosenEngine]
params:
  x1: tensor
  x2: tensor
  bias: tensor
  x3: tensor
  group: string
  reduceOp: string
  commMode: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true }
