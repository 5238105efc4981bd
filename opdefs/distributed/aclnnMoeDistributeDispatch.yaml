# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatch
summary: Sends each token to the ranks of its chosen experts.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: dispatch
params:
  x: { type: tensor, dtypes: [float16, bfloat16] }
  expertIds: tensor
  scales: { type: tensor, dtypes: float32 }
  xActiveMask: { type: tensor, note: Reserved., dtypes: { ascend-950: any } }
  expertScales: tensor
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
  expandX: { type: tensor, direction: out, dtypes: { a2-a3: any, ascend-950: [float16, int8, bfloat16] } }
  dynamicScales: { type: tensor, direction: out }
  expandIdx: { type: tensor, direction: out }
  expertTokenNums: { type: tensor, direction: out }
  epRecvCounts: { type: tensor, direction: out }
  tpRecvCounts: { type: tensor, direction: out }
  expandScales: { type: tensor, direction: out }
