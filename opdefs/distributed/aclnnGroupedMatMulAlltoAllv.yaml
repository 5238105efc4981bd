# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAlltoAllv
summary: Multiplies tokens by their experts' weights, and sends the products back to the ranks that the tokens came from.
releases: [8.5.0.alpha001]
products: atlas-a3
extends: allToAllMatmul
params:
  gmmX: { type: tensor, note: 'The tokens, sorted by expert.' }
  gmmWeight: tensor
  sendCountsTensorOptional: tensor
  recvCountsTensorOptional: tensor
  mmXOptional: tensor
  mmWeightOptional: tensor
  group: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y: { type: tensor, direction: out }
  mmYOptional: { type: tensor, direction: out }
