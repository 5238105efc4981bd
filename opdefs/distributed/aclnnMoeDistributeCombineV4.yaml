# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineV4
summary: Sends the experts' results back and sums them, and can time the exchange with each rank.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [aclnnMoeDistributeCombineV3, timedExchange]
params:
  expandX: tensor
  expertIds: tensor
  assistInfoForCombine: tensor
  epSendCounts: tensor
  expertScales: tensor
  tpSendCountsOptional: tensor
  xActiveMaskOptional: tensor
  activationScaleOptional: tensor
  weightScaleOptional: tensor
  groupListOptional: tensor
  expandScalesOptional: tensor
  sharedExpertXOptional: tensor
  elasticInfoOptional: tensor
  oriXOptional: tensor
  constExpertAlpha1Optional: tensor
  constExpertAlpha2Optional: tensor
  constExpertVOptional: tensor
  performanceInfoOptional: { type: tensor, direction: inout, const: true }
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
  commAlg: string
  zeroExpertNum: int64
  copyExpertNum: int64
  constExpertNum: int64
  xOut: { type: tensor, direction: out }
