# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantMatmulAllReduceV2
summary: Multiplies a float matrix by a quantized one, and sums the product over the ranks of a communicator, by a chosen engine.
releases: [9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnWeightQuantMatmulAllReduce, chosenEngine]
params:
  x1: tensor
  x2: tensor
  bias: tensor
  antiquantScale: tensor
  antiquantOffset: tensor
  x3: tensor
  group: string
  reduceOp: string
  commMode: string
  commTurn: int64
  streamMode: int64
  antiquantGroupSize: int64
  output: { type: tensor, direction: out, const: true }
