# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineV2
summary: Sends the experts' results back to their tokens' ranks, and sums them with those of the shared experts.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [combine, laterExchange]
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
  sharedExpertXOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: The shared experts' result for each token. }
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
  commQuantMode: { type: int64, values: { none: 0, int8: 2, mxFloat8E5m2: 3, mxFloat8E4m3: 4 } }
  groupListType: int64
  commAlg: { type: string, default: '', note: 'The algorithm, as given to dispatch.' }
  xOut: { type: tensor, direction: out }
rules:
  - id: quantizedTwoLevel
    require: commQuantMode === 0 || maybeTwoLevel
    products: atlas-a2
    status: 561002
    message: commQuantMode is {commQuantMode}, which on this product needs hierarchy and more than 8 ranks
  - { id: assistInfo, use: 'roomForRows(assistInfoForCombine, ccu ? batch * topK : room * 128)', products: a3-950, status: 561002 }
  - { id: tpSendCounts, use: "passedWhen(tpSendCountsOptional, 'for tpWorldSize 2 and for ccu')", when: tpWorldSize === 2 || ccu, products: a3-950, status: 561002 }
  - { use: 'fusedShape(tpSendCountsOptional, [2])', when: tpWorldSize === 2, products: a3-950, status: 561002 }
  - { use: fusedAbsent(activationScaleOptional), when: '!ccu', products: a3-950, status: 561002 }
  - { use: fusedAbsent(weightScaleOptional), when: '!ccu', products: a3-950, status: 561002 }
  - { use: fusedAbsent(groupListOptional), when: '!ccu', products: a3-950, status: 561002 }
  - { id: twoLevelScales, use: "passedWhen(expandScalesOptional, 'for hierarchy')", when: twoLevel, products: atlas-a3, status: 561002 }
  - use: roomForRows(expandScalesOptional, room)
    when: twoLevel
    products: atlas-a3
    status: 561002
    breaks: { commAlg: hierarchy, expandScalesOptional: 'float32[2]', $product: atlas-a3 }
  - { use: fusedAbsent(sharedExpertXOptional), when: sharedExpertRankNum > 0, products: a3-950, status: 561002 }
  - { use: 'tokenRows(sharedExpertXOptional, batch, hidden)', products: a3-950, status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  expandX: float16[32, 1024]
  assistInfoForCombine: int32[4096]
  epSendCounts: int32[16]
  expertScales: float32[2, 1]
