# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAlltoAllv
summary: Multiplies tokens by their experts' weights, and sends the products back to the ranks that the tokens came from.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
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
let:
  rankCounts: "on('ascend-950') ? [2, 4, 8, 16, 32, 64] : [8, 16, 32, 64, 128]"
rules:
  - { id: transMmWeight, use: 'equal(transMmWeight, false)', when: mmXOptional === null, since: 9.1.0, status: 561002 }
