# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombine
summary: Sends the experts' results back to their tokens' ranks, and sums them by routing weight.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: combine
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
  xActiveMask: { type: tensor, note: Reserved., dtypes: { ascend-950: any } }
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
  x: { type: tensor, direction: out, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
changes:
  8.1.RC1:
    params:
      groupListType: { cName: groupList_type }
unread:
  - "9.1.0 aclnnMoeDistributeCombine.md:401,415,429: a note on one product's dtypes"
