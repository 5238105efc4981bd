# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchSetup
releases: [9.1.0]
products: ascend-950
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [Bs, H] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32, sizes: [Bs, K] }
  scalesOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [_, H] }
  xActiveMaskOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: bool, sizes: [Bs] }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  quantMode: int64
  globalBs: int64
  commType: int64
  commAlg: string
  yOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, int8, bfloat16, hifloat8] }
  expandIdxOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int32 }
  commCmdInfoOut: { type: tensor, direction: out, formats: public, dtypes: int32 }
unread:
  - '9.1.0 aclnnMoeDistributeDispatchSetup.md:258: the rank of commCmdInfoOut'
  - '9.1.0 aclnnMoeDistributeDispatchSetup.md:348,353: error conditions that are not rules yet'
