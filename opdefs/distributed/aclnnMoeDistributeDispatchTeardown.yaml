# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchTeardown
releases: [9.1.0]
products: ascend-950
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [Bs, H] }
  y: { type: tensor, rank: 2, formats: public, dtypes: [float16, int8, bfloat16, hifloat8] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32, sizes: [Bs, K] }
  commCmdInfo: { type: tensor, formats: public, dtypes: int32 }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  quantMode: int64
  globalBs: int64
  expertTokenNumsType: int64
  commType: int64
  commAlg: { type: string, const: false }
  expandXOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, int8, bfloat16, hifloat8] }
  dynamicScalesOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
  assistInfoForCombineOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int32 }
  expertTokenNumsOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int64 }
unread:
  - '9.1.0 aclnnMoeDistributeDispatchTeardown.md:121: the rank of commCmdInfo'
  - '9.1.0 aclnnMoeDistributeDispatchTeardown.md:368,373: error conditions that are not rules yet'
