# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV2
summary: Sends each token to the ranks of its chosen experts, by a chosen algorithm.
releases: [8.5.0.alpha001]
products: a2-a3
extends: dispatch
rename:
  scales: scalesOptional
  xActiveMask: xActiveMaskOptional
  expertScales: expertScalesOptional
  expandX: expandXOut
  dynamicScales: dynamicScalesOut
  expandIdx: assistInfoForCombineOut
  expertTokenNums: expertTokenNumsOut
  epRecvCounts: epRecvCountsOut
  tpRecvCounts: tpRecvCountsOut
  expandScales: expandScalesOut
params:
  x: tensor
  expertIds: tensor
  scalesOptional: tensor
  xActiveMaskOptional: tensor
  expertScalesOptional: tensor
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
  quantMode: int64
  globalBs: int64
  expertTokenNumsType: int64
  commAlg: { type: string, default: '', note: 'The algorithm, such as fullmesh or hierarchy. Empty leaves it to the library.' }
  expandXOut: { type: tensor, direction: out }
  dynamicScalesOut: { type: tensor, direction: out }
  assistInfoForCombineOut: { type: tensor, direction: out, defaultShape: '[max(expertIds.numel, room * 128)]' }
  expertTokenNumsOut: { type: tensor, direction: out }
  epRecvCountsOut: { type: tensor, direction: out }
  tpRecvCountsOut: { type: tensor, direction: out }
  expandScalesOut: { type: tensor, direction: out }
