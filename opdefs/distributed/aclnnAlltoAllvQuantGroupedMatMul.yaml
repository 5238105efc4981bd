# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllvQuantGroupedMatMul
summary: Sends quantized tokens to their experts' ranks, and multiplies those received by the experts' quantized weights.
releases: [9.0.0, 9.1.0]
products: ascend-950
extends: [quantizedGroups, receivingGroups]
rename: { y: gmmY }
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
rules:
  - { use: fusedAbsent(sendCountsTensorOptional), first: true }
  - { use: fusedAbsent(recvCountsTensorOptional), first: true }
  - require: permuteOutFlag === (permuteOutOptional !== null)
    first: true
    message: permuteOutFlag is {permuteOutFlag}, but permuteOutOptional is {permuteOutOptional}
  - id: sharedExpert
    require: (mmXOptional === null) === (mmWeightOptional === null) && (mmXOptional === null) === (mmYOptional === null)
    first: true
    status: 561002
    message: mmXOptional is {mmXOptional}, mmWeightOptional is {mmWeightOptional} and mmYOptional is {mmYOptional}, but they go together
  # Tiling reads this many counts even where it has not checked the lengths.
  - id: countsRead
    require: min(sendCounts.length, recvCounts.length) >= experts * epWorldSize
    when: gmmWeight.rank === 3 && experts > mostExperts
    first: true
    guard: true
    status: 561002
    message: gmmWeight has {experts} experts (at most {mostExperts}), for which sendCounts and recvCounts are too short
changes:
  9.0.0:
    order: [gmmX, gmmWeight, gmmXScale, gmmWeightScale, gmmXOffsetOptional, gmmWeightOffsetOptional, sendCountsTensorOptional, recvCountsTensorOptional, mmXOptional, mmWeightOptional, mmXScaleOptional, mmWeightScaleOptional, mmXOffsetOptional, mmWeightOffsetOptional, gmmXQuantMode, gmmWeightQuantMode, mmXQuantMode, mmWeightQuantMode, group, epWorldSize, sendCounts, recvCounts, transGmmWeight, transMmWeight, groupSize, permuteOutFlag, gmmY, mmYOptional, permuteOutOptional]
    params:
      gmmX: { dtypes: hifloat8 }
      gmmWeight: { dtypes: hifloat8 }
      gmmXScale: { dtypes: float32 }
      gmmWeightScale: { dtypes: float32 }
      gmmXOffsetOptional: { type: tensor, optional: true }
      gmmWeightOffsetOptional: { type: tensor, optional: true }
      mmXOptional: { dtypes: hifloat8 }
      mmWeightOptional: { dtypes: hifloat8 }
      mmXScaleOptional: { dtypes: float32 }
      mmWeightScaleOptional: { dtypes: float32 }
      mmXOffsetOptional: { type: tensor, optional: true }
      mmWeightOffsetOptional: { type: tensor, optional: true }
