# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchV3
summary: Sends each token to the ranks of its chosen experts, allowing for lost ranks and for experts that compute nothing.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: [aclnnMoeDistributeDispatchV2, specialExperts]
params:
  x: tensor
  expertIds: tensor
  scalesOptional: tensor
  xActiveMaskOptional: tensor
  expertScalesOptional: tensor
  elasticInfoOptional: tensor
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
  expandXOut: { type: tensor, direction: out }
  dynamicScalesOut: { type: tensor, direction: out }
  assistInfoForCombineOut: { type: tensor, direction: out }
  expertTokenNumsOut: { type: tensor, direction: out }
  epRecvCountsOut: { type: tensor, direction: out }
  tpRecvCountsOut: { type: tensor, direction: out }
  expandScalesOut: { type: tensor, direction: out }
let:
  # Once ranks are lost, any of those left may take either role.
  room: 'elasticInfoOptional !== null ? max(sharedRoom, routedRoom) : onShared ? sharedRoom : routedRoom'
  experts: 'onShared && elasticInfoOptional === null ? 1 : routedHere'
changes:
  8.5.0.alpha001, 8.5.0, 9.0.0:
    params:
      x: { dtypes: { a2-a3: [-float8s, -float4_e2m1, -float4_e1m2] } }
      scalesOptional: { dtypes: { a2-a3: [-float8_e8m0] } }
      dynamicScalesOut: { dtypes: { a2-a3: [-float8_e8m0] } }
unread:
  - '8.5.0 aclnnMoeDistributeDispatchV3.md:174: the rank of elasticInfoOptional'
