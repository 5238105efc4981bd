# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvGroupedMatMulV2
summary: Sends tokens to their experts' ranks by a chosen engine, and multiplies those received by the experts' weights.
releases: [9.1.0]
products: [atlas-a3, ascend-950]
extends: [aclnnAlltoAllvGroupedMatMul, chosenEngine]
params:
  gmmX: tensor
  gmmWeight: tensor
  sendCountsTensorOptional: tensor
  recvCountsTensorOptional: tensor
  mmXOptional: tensor
  mmWeightOptional: tensor
  group: string
  commMode: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  permuteOutFlag: bool
  gmmY: { type: tensor, direction: out }
  mmYOptional: { type: tensor, direction: out }
  permuteOutOptional: { type: tensor, direction: out }
