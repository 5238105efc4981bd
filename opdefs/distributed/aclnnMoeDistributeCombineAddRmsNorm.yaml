# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineAddRmsNorm
releases: [8.5.0.alpha001]
products: atlas-a3
params:
  expandX: { type: tensor, rank: 2, formats: public, dtypes: bfloat16 }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  assistInfoForCombine: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  epSendCounts: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  expertScales: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  residualX: { type: tensor, rank: 3, formats: public, dtypes: bfloat16 }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: bfloat16 }
  tpSendCountsOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  xActiveMaskOptional: { type: tensor, optional: true, formats: public, dtypes: bool }
  activationScaleOptional: { type: tensor, optional: true, formats: public }
  weightScaleOptional: { type: tensor, optional: true, formats: public }
  groupListOptional: { type: tensor, optional: true, formats: public }
  expandScalesOptional: { type: tensor, optional: true, formats: public }
  sharedExpertXOptional: { type: tensor, optional: true, formats: public, dtypes: bfloat16 }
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
  yOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: bfloat16 }
  rstdOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: float32 }
  xOut: { type: tensor, direction: out, rank: 3, formats: public, dtypes: bfloat16 }
