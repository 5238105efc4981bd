# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineTeardown
releases: [9.1.0]
products: ascend-950
params:
  expandX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [A, H] }
  quantExpandX: { type: tensor, rank: 2, formats: public, dtypes: int8, sizes: [A, TokenMsgSize] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32, sizes: [Bs, K] }
  expandIdx: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [BS * K] }
  expertScales: { type: tensor, rank: 2, formats: public, dtypes: float32, sizes: [BS, K] }
  commCmdInfo: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  xActiveMaskOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: bool, sizes: [BS] }
  sharedExpertXOptional:
    type: tensor
    optional: true
    rank: 2..3
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[BS, H], [_, _, H]]
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  globalBs: int64
  commQuantMode: int64
  commType: int64
  commAlg: { type: string, optional: true }
  xOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [BS, H]
    dtype: expandX.dtype
unread:
  - '9.1.0 aclnnMoeDistributeCombineTeardown.md:367,372: error conditions that are not rules yet'
