# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV4
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  x:
    type: tensor
    rank: 2
    formats: public
    dtypes: [float8s, float16, bfloat16, float4_e2m1, float4_e1m2]
    sizes: [BS, H]
  expertIds: { type: tensor, rank: 2, formats: public, dtypes: int32, sizes: [BS, K] }
  scalesOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: [float32, float8_e8m0], ascend-950: [+int64] }
    sizes: [_, H]
  xActiveMaskOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: bool
    sizes: [[BS], [BS, K]]
  expertScalesOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [BS, K] }
  elasticInfoOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  performanceInfoOptional: { type: tensor, optional: true, formats: public, dtypes: int64 }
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
  expandXOut:
    type: tensor
    direction: out
    rank: 2
    dtypes: [float8s, float16, int8, bfloat16, float4_e2m1, float4_e1m2]
  dynamicScalesOut: { type: tensor, direction: out, rank: 1..2, dtypes: [float32, float8_e8m0] }
  assistInfoForCombineOut: { type: tensor, direction: out, rank: 1, dtypes: int32 }
  expertTokenNumsOut: { type: tensor, direction: out, rank: 1, dtypes: int64 }
  epRecvCountsOut: { type: tensor, direction: out, rank: 1, dtypes: int32 }
  tpRecvCountsOut: { type: tensor, direction: out, dtypes: int32 }
  expandScalesOut: { type: tensor, direction: out, dtypes: float32 }
changes:
  8.5.0, 9.0.0:
    products: a2-a3
    params:
      x: { dtypes: [-float8s, -float4_e2m1, -float4_e1m2] }
      scalesOptional: { dtypes: [-float8_e8m0] }
      expandXOut: { dtypes: [-float8s, -float4_e2m1, -float4_e1m2] }
      dynamicScalesOut: { rank: 1, dtypes: [-float8_e8m0] }
unread:
  - '9.1.0 aclnnMoeDistributeDispatchV4.md:560,565: error conditions that are not rules yet'
