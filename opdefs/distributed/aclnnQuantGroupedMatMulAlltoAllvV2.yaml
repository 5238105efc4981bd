# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatMulAlltoAllvV2
summary: Multiplies quantized tokens by their experts' quantized weights, and sends the products back by a chosen engine.
releases: [9.1.0]
products: ascend-950
extends: [aclnnQuantGroupedMatMulAlltoAllv, chosenEngine]
params:
  gmmX: tensor
  gmmWeight: tensor
  gmmXScale: tensor
  gmmWeightScale: tensor
  sendCountsTensorOptional: tensor
  recvCountsTensorOptional: tensor
  mmXOptional: tensor
  mmWeightOptional: tensor
  mmXScaleOptional: tensor
  mmWeightScaleOptional: tensor
  commQuantScaleOptional: tensor
  gmmXQuantMode: int64
  gmmWeightQuantMode: int64
  mmXQuantMode: int64
  mmWeightQuantMode: int64
  commQuantMode: int64
  commQuantDtypeOptional: int64
  groupSize: int64
  group: string
  commMode: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y: { type: tensor, direction: out, const: true }
  mmYOptional: { type: tensor, direction: out, const: true }
