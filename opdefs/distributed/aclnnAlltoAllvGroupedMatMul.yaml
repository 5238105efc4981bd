# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvGroupedMatMul
summary: Sends tokens to their experts' ranks, and multiplies those received by the experts' weights.
releases: [8.5.0.alpha001]
products: atlas-a3
extends: allToAllMatmul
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
  permuteOutFlag: { type: bool, default: false, note: Whether the received tokens are returned too. }
  gmmY: { type: tensor, direction: out }
  mmYOptional: { type: tensor, direction: out }
  permuteOutOptional:
    type: tensor
    direction: out
    optional: true
    when: permuteOutFlag
    defaultShape: '[sum(recvCounts), gmmX.shape[1]]'
    dtype: gmmX.dtype
    contiguous: true
    note: The received tokens, sorted by expert.
rules:
  - require: permuteOutFlag === (permuteOutOptional !== null)
    first: true
    status: 161001
    message: permuteOutFlag is {permuteOutFlag}, but permuteOutOptional is {permuteOutOptional}
