# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV3
summary: Sends each token to the ranks of its chosen experts, allowing for lost ranks and for experts that compute nothing.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [aclnnMoeDistributeDispatchV2, specialExperts]
params:
  x: tensor
  expertIds: tensor
  scalesOptional: tensor
  xActiveMaskOptional: tensor
  expertScalesOptional: tensor
  elasticInfoOptional: tensor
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
  commAlg: string
  zeroExpertNum: int64
  copyExpertNum: int64
  constExpertNum: int64
  expandXOut: { type: tensor, direction: out }
  dynamicScalesOut: { type: tensor, direction: out }
  assistInfoForCombineOut: { type: tensor, direction: out }
  expertTokenNumsOut: { type: tensor, direction: out }
  epRecvCountsOut: { type: tensor, direction: out }
  tpRecvCountsOut: { type: tensor, direction: out }
  expandScalesOut: { type: tensor, direction: out }
