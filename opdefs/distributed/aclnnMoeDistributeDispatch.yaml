# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatch
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: [float8s, float16, bfloat16] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  scales: { type: tensor, rank: 1..2, formats: public, dtypes: [float32, float8_e8m0] }
  xActiveMask: { type: tensor, optional: true, formats: public }
  expertScales: { type: tensor, rank: 2, formats: public, dtypes: float32 }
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
  quantMode: int64
  globalBs: int64
  expertTokenNumsType: int64
  expandX: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float8s, float16, int8, bfloat16] }
  dynamicScales: { type: tensor, direction: out, rank: 1..2, formats: public, dtypes: float32 }
  expandIdx: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int32 }
  expertTokenNums: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int64 }
  epRecvCounts: { type: tensor, direction: out, rank: 1, formats: public, dtypes: int32 }
  tpRecvCounts: { type: tensor, direction: out, formats: public, dtypes: int32 }
  expandScales: { type: tensor, direction: out, rank: 1, formats: public, dtypes: float32 }
unread:
  - '8.5.0.alpha001 aclnnMoeDistributeDispatch.md:214: the dtype FLOAT32_E8M0 of dynamicScales'
