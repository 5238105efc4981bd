# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvQuantGroupedMatMulV2
summary: Sends quantized tokens to their experts' ranks by a chosen engine, and multiplies those received by the experts' quantized weights.
releases: [9.1.0]
products: ascend-950
extends: [aclnnAlltoAllvQuantGroupedMatMul, chosenEngine]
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
  gmmXQuantMode: int64
  gmmWeightQuantMode: int64
  mmXQuantMode: int64
  mmWeightQuantMode: int64
  group: string
  commMode: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  groupSize: int64
  permuteOutFlag: bool
  gmmY: { type: tensor, direction: out }
  mmYOptional: { type: tensor, direction: out }
  permuteOutOptional: { type: tensor, direction: out }
