# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineSetup
releases: [9.1.0]
products: ascend-950
params:
  expandX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [A, H] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  assistInfoForCombine: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [A * 128] }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertSharedType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  globalBs: int64
  commQuantMode: int64
  commType: int64
  commAlg: { type: string, optional: true }
  quantExpandXOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: int8 }
  commCmdInfoOut: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int32 }
unread:
  - '9.1.0 aclnnMoeDistributeCombineSetup.md:322,327: error conditions that are not rules yet'
