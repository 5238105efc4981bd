# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAlltoAllvV2
summary: Multiplies tokens by their experts' weights, and sends the products back to their tokens' ranks by a chosen engine.
releases: [9.1.0]
products: [atlas-a3, ascend-950]
extends: [aclnnGroupedMatMulAlltoAllv, chosenEngine]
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
  y: { type: tensor, direction: out }
  mmYOptional: { type: tensor, direction: out }
