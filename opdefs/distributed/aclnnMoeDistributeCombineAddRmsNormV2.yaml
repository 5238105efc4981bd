# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineAddRmsNormV2
summary: Combines the experts' results, adds a residual and normalizes, allowing for lost ranks and for experts that compute nothing.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: [aclnnMoeDistributeCombineAddRmsNorm, specialCombine]
params:
  expandX: tensor
  expertIds: tensor
  assistInfoForCombine: tensor
  epSendCounts: tensor
  expertScales: tensor
  residualX: tensor
  gamma: tensor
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
  normEps: float
  zeroExpertNum: int64
  copyExpertNum: int64
  constExpertNum: int64
  yOut: { type: tensor, direction: out }
  rstdOut: { type: tensor, direction: out }
  xOut: { type: tensor, direction: out }
