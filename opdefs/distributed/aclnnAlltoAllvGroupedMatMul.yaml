# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvGroupedMatMul
summary: Sends tokens to their experts' ranks, and multiplies those received by the experts' weights.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: allToAllMatmul
rename: { y: gmmY }
params:
  gmmX: tensor
  gmmWeight: { type: tensor, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  sendCountsTensorOptional: tensor
  recvCountsTensorOptional: tensor
  mmXOptional: { type: tensor, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  mmWeightOptional: { type: tensor, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  group: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  permuteOutFlag: { type: bool, default: false, note: Whether the received tokens are returned too. }
  gmmY: { type: tensor, direction: out, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  mmYOptional: { type: tensor, direction: out, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  permuteOutOptional:
    type: tensor
    direction: out
    optional: true
    when: permuteOutFlag
    defaultShape: '[sum(recvCounts), gmmX.shape[1]]'
    dtype: gmmX.dtype
    contiguous: true
    note: The received tokens, sorted by expert.
    dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] }
rules:
  - require: permuteOutFlag === (permuteOutOptional !== null)
    first: true
    status: 161001
    message: permuteOutFlag is {permuteOutFlag}, but permuteOutOptional is {permuteOutOptional}
