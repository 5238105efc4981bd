# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombine
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  expandX: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32 }
  expandIdx: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  epSendCounts: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  expertScales: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  tpSendCounts: { type: tensor, formats: public, dtypes: int32 }
  xActiveMask: { type: tensor, optional: true, formats: public }
  activationScale: { type: tensor, optional: true, formats: public }
  weightScale: { type: tensor, optional: true, formats: public }
  groupList: { type: tensor, optional: true, formats: public }
  expandScales: { type: tensor, formats: public, dtypes: float32 }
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
  x: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [float16, bfloat16] }
changes:
  8.1.RC1:
    params:
      groupListType: { cName: groupList_type }
