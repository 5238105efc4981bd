# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombine
summary: Sends the experts' results back to their tokens' ranks, and sums them by routing weight.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [combine, firstExchange]
rename:
  assistInfoForCombine: expandIdx
  tpSendCountsOptional: tpSendCounts
  xActiveMaskOptional: xActiveMask
  activationScaleOptional: activationScale
  weightScaleOptional: weightScale
  groupListOptional: groupList
  expandScalesOptional: expandScales
  xOut: x
params:
  expandX: tensor
  expertIds: tensor
  expandIdx: tensor
  epSendCounts: tensor
  expertScales: tensor
  tpSendCounts: tensor
  xActiveMask: { type: tensor, note: Reserved. }
  activationScale: tensor
  weightScale: tensor
  groupList: tensor
  expandScales: tensor
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  groupTp: string
  tpWorldSize: int64
  tpRankId: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  globalBs: int64
  outDtype: int64
  commQuantMode: int64
  groupListType: int64
  x: { type: tensor, direction: out }
let:
  commQuantModes: '[0, 2]'
rules:
  - { use: 'fusedShape(expandIdx, [batch * topK])', products: a3-950, status: 561002 }
  - { id: tpSendCounts, use: "passedWhen(tpSendCounts, 'on this product')", products: a3-950, status: 561002 }
  - { use: 'fusedShape(tpSendCounts, [tpWorldSize])', products: a3-950, status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  expandX: float16[32, 7168]
  expandIdx: int32[2]
  epSendCounts: int32[16]
  expertScales: float32[2, 1]
  tpSendCounts: int32[1]
  tpWorldSize: 1
changes:
  8.1.RC1:
    params:
      groupListType: { cName: groupList_type }
