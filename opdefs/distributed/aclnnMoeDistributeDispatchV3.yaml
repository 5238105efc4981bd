# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV3
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x: { type: tensor, formats: public, dtypes: [float16, bfloat16] }
  expertIds: { type: tensor, formats: public, dtypes: int32 }
  scalesOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  xActiveMaskOptional: { type: tensor, optional: true, formats: public, dtypes: bool }
  expertScalesOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  elasticInfoOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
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
  commAlg: string
  zeroExpertNum: int64
  copyExpertNum: int64
  constExpertNum: int64
  expandXOut: { type: tensor, direction: out, formats: public, dtypes: [float16, int8, bfloat16] }
  dynamicScalesOut: { type: tensor, direction: out, formats: public, dtypes: float32 }
  assistInfoForCombineOut: { type: tensor, direction: out, formats: public, dtypes: int32 }
  expertTokenNumsOut: { type: tensor, direction: out, formats: public, dtypes: int64 }
  epRecvCountsOut: { type: tensor, direction: out, formats: public, dtypes: int32 }
  tpRecvCountsOut: { type: tensor, direction: out, formats: public, dtypes: int32 }
  expandScalesOut: { type: tensor, direction: out, formats: public, dtypes: float32 }
