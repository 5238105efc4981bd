# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineV3
summary: Sends the experts' results back and sums them, allowing for lost ranks and for experts that compute nothing.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [aclnnMoeDistributeCombineV2, specialCombine]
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
  oriXOptional: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  constExpertAlpha1Optional: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  constExpertAlpha2Optional: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
  constExpertVOptional: { type: tensor, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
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
unread:
  - "9.1.0 aclnnMoeDistributeCombineV3.md:535,564,592: a note on one product's dtypes"
  - '9.1.0 aclnnMoeDistributeCombineV3.md:185: the rank of tpSendCountsOptional'
  - '8.5.0 aclnnMoeDistributeCombineV3.md:238: the rank of elasticInfoOptional'
