# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllQuantMatmulV2
summary: Exchanges blocks of a matrix among the ranks by a chosen engine, and multiplies the result by a quantized matrix.
releases: [9.1.0]
products: [atlas-a2, ascend-950]
extends: [aclnnAlltoAllQuantMatmul, exchangeEngine]
params:
  x1: tensor
  x2: tensor
  biasOptional: tensor
  x1ScaleOptional: tensor
  x2Scale: tensor
  commScaleOptional: tensor
  x1OffsetOptional: tensor
  x2OffsetOptional: tensor
  group: string
  commMode: string
  alltoAllAxesOptional: ints
  x1QuantMode: int64
  x2QuantMode: int64
  commQuantMode: int64
  commQuantDtype: int64
  x1QuantDtype: int64
  groupSize: int64
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true }
  alltoAllOutOptional: { type: tensor, direction: out, const: true }
