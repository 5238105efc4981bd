# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineV3
releases: [8.5.0.alpha001]
products: a2-a3
params:
  expandX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  assistInfoForCombine: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  epSendCounts: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  expertScales: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  tpSendCountsOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  xActiveMaskOptional: { type: tensor, optional: true, formats: public, dtypes: bool }
  activationScaleOptional: { type: tensor, optional: true, formats: public }
  weightScaleOptional: { type: tensor, optional: true, formats: public }
  groupListOptional: { type: tensor, optional: true, formats: public }
  expandScalesOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  sharedExpertXOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  elasticInfoOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  oriXOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  constExpertAlpha1Optional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  constExpertAlpha2Optional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  constExpertVOptional: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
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
  xOut: { type: tensor, direction: out, formats: public, dtypes: [float16, bfloat16] }
