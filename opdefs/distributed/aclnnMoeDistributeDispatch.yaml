# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatch
summary: Sends each token to the ranks of its chosen experts.
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
extends: dispatch
params:
  x: { type: tensor, dtypes: { all: fusedHalves, ascend-950: [+float8s] } }
  expertIds: tensor
  scales: { type: tensor, dtypes: { all: float32, ascend-950: [+float8_e8m0] } }
  xActiveMask: { type: tensor, note: Reserved. }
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
  expandX: { type: tensor, direction: out }
  dynamicScales: { type: tensor, direction: out }
  expandIdx: { type: tensor, direction: out }
  expertTokenNums: { type: tensor, direction: out }
  epRecvCounts: { type: tensor, direction: out }
  tpRecvCounts: { type: tensor, direction: out }
  expandScales: { type: tensor, direction: out }
