# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvGroupedMatMul
summary: Sends tokens to their experts' ranks, and multiplies those received by the experts' weights.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: [allToAllMatmul, receivingGroups]
rename: { y: gmmY }
params:
  gmmX: tensor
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
  permuteOutFlag: bool
  gmmY: { type: tensor, direction: out }
  mmYOptional: { type: tensor, direction: out }
  permuteOutOptional: { type: tensor, direction: out }
let:
  mostExperts: '48'
  # The library limits axis 1 of the weight, whichever size that is.
  columnsLimited: transGmmWeight
rules:
  - require: permuteOutFlag === (permuteOutOptional !== null)
    first: true
    status: 161001
    message: permuteOutFlag is {permuteOutFlag}, but permuteOutOptional is {permuteOutOptional}
  - { use: 'fusedShape(permuteOutOptional, [sum(recvCounts), gmmX.shape[1]])', status: 561002 }
  # Tiling divides by this size before it checks it.
  - { id: sharedTokens, use: 'positive(mmXOptional.shape[0])', when: sum(recvCounts) > 0, first: true, guard: true, status: 561002 }
