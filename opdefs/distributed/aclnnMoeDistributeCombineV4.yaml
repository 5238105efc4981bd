# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineV4
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  expandX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [_, H] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32, sizes: [BS, K] }
  assistInfoForCombine: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [A * 128] }
  epSendCounts: { type: tensor, formats: public, dtypes: int32 }
  expertScales: { type: tensor, rank: 2, formats: public, dtypes: float32, sizes: [BS, K] }
  tpSendCountsOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  xActiveMaskOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: bool
    sizes: [[BS], [BS, K]]
  activationScaleOptional: { type: tensor, optional: true, formats: public }
  weightScaleOptional: { type: tensor, optional: true, formats: public }
  groupListOptional: { type: tensor, optional: true, formats: public }
  expandScalesOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32, sizes: [A] }
  sharedExpertXOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [BS, H]
  elasticInfoOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  oriXOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [BS, H] }
  constExpertAlpha1Optional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  constExpertAlpha2Optional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  constExpertVOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  performanceInfoOptional: { type: tensor, optional: true, formats: public, dtypes: int64 }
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
  xOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [BS, H] }
changes:
  8.5.0, 9.0.0:
    params:
      epSendCounts: { rank: 1 }
unread:
  - "9.1.0 aclnnMoeDistributeCombineV4.md:535,565,594: a note on one product's dtypes"
  - '9.1.0 aclnnMoeDistributeCombineV4.md:175: the rank of tpSendCountsOptional'
  - '9.1.0 aclnnMoeDistributeCombineV4.md:636,641: error conditions that are not rules yet'
