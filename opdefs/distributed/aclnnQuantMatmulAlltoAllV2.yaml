# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAlltoAllV2
summary: Multiplies quantized matrices, scales the product, and exchanges its blocks among the ranks, by a chosen engine.
releases: [9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnQuantMatmulAlltoAll, exchangeEngine]
params:
  x1: tensor
  x2: tensor
  biasOptional: tensor
  x1Scale: tensor
  x2Scale: tensor
  commScaleOptional: tensor
  x1OffsetOptional: tensor
  x2OffsetOptional: tensor
  alltoAllAxesOptional: ints
  group: string
  commMode: string
  x1QuantMode: int64
  x2QuantMode: int64
  commQuantMode: int64
  commQuantDtype: int64
  groupSize: int64
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true }
