# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineV2
summary: Sends the experts' results back to their tokens' ranks, and sums them with those of the shared experts.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: combine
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
  sharedExpertXOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: The shared experts' result for each token., dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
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
  commAlg: { type: string, default: '', note: 'The algorithm, as given to dispatch.' }
  xOut: { type: tensor, direction: out, dtypes: { a2-a3: any, ascend-950: [float16, bfloat16] } }
unread:
  - "9.1.0 aclnnMoeDistributeCombineV2.md:437,454,471: a note on one product's dtypes"
  - '9.1.0 aclnnMoeDistributeCombineV2.md:169: the rank of tpSendCountsOptional'
