# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV2
summary: Sends each token to the ranks of its chosen experts, by a chosen algorithm.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: dispatch
rename:
  scales: scalesOptional
  xActiveMask: xActiveMaskOptional
  expertScales: expertScalesOptional
  expandX: expandXOut
  dynamicScales: dynamicScalesOut
  expandIdx: assistInfoForCombineOut
  expertTokenNums: expertTokenNumsOut
  epRecvCounts: epRecvCountsOut
  tpRecvCounts: tpRecvCountsOut
  expandScales: expandScalesOut
params:
  x: { type: tensor, dtypes: [+float8s, +float4_e2m1, +float4_e1m2] }
  expertIds: tensor
  scalesOptional: { type: tensor, dtypes: [+float8_e8m0] }
  xActiveMaskOptional: tensor
  expertScalesOptional: tensor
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
  commAlg: { type: string, default: '', note: 'The algorithm, such as fullmesh or hierarchy. Empty leaves it to the library.' }
  expandXOut: { type: tensor, direction: out, dtypes: { a2-a3: any, ascend-950: [float8s, float16, int8, bfloat16, float4_e2m1, float4_e1m2] } }
  dynamicScalesOut: { type: tensor, direction: out, dtypes: [+float8_e8m0], defaultDtype: float32 }
  assistInfoForCombineOut: { type: tensor, direction: out, defaultShape: '[max(expertIds.numel, room * 128)]' }
  expertTokenNumsOut: { type: tensor, direction: out }
  epRecvCountsOut: { type: tensor, direction: out }
  tpRecvCountsOut: { type: tensor, direction: out }
  expandScalesOut: { type: tensor, direction: out }
changes:
  8.5.0.alpha001:
    params:
      x: { dtypes: { a2-a3: [-float8s, -float4_e2m1, -float4_e1m2] } }
      scalesOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      dynamicScalesOut: { dtypes: { a2-a3: [-float8_e8m0] } }
  8.5.0:
    params:
      x: { dtypes: { a2-a3: [-float4s] } }
      scalesOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      dynamicScalesOut: { dtypes: { a2-a3: [-float8_e8m0] } }
  9.0.0:
    params:
      x: { dtypes: { a2-a3: [-float8s, -float4_e2m1, -float4_e1m2] } }
      scalesOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
