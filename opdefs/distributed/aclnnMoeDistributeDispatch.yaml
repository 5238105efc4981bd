# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatch
summary: Sends each token to the ranks of its chosen experts.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [dispatch, firstExchange, dispatched]
params:
  x: tensor
  expertIds: tensor
  scales: tensor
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
rules:
  - { use: 'fusedShape(expandIdx, [batch * topK])', products: a3-950, status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  x: float16[2, 7168]
breaks:
  expandedRows: { tpWorldSize: 1, expandX: 'float16[2, 7168]', $product: atlas-a3 }
  scalesRows: { tpWorldSize: 1, quantMode: 2, dynamicScales: 'float32[2]', $product: atlas-a3 }
