# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchTeardown
summary: Waits for the tokens that aclnnMoeDistributeDispatchSetup sent, and sorts them by expert.
releases: [9.1.0]
products: ascend-950
extends: splitDispatch
params:
  x: tensor
  y: { type: tensor, dtypes: [fusedHalves, int8, float8s], note: The yOut of the setup. }
  expertIds: tensor
  commCmdInfo: { type: tensor, dtypes: int32, note: From the setup. }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  quantMode: int64
  globalBs: int64
  expertTokenNumsType: { type: int64, default: 1, values: { counts: 1 }, note: The form of the experts' token numbers. }
  commType: int64
  commAlg: { type: string, const: false }
  expandXOut: { type: tensor, direction: out, shape: '[room, hidden]', dtype: y.dtype, contiguous: true, note: 'The tokens received, sorted by expert.' }
  dynamicScalesOut: { type: tensor, direction: out, dtypes: [float32, float8_e8m0], defaultShape: 'dispatchedScales(quantMode, room, hidden)', defaultDtype: 'quantMode === 4 ? float8_e8m0 : float32', contiguous: true, note: Their scales under dynamic quantization. }
  assistInfoForCombineOut: { type: tensor, direction: out, dtypes: int32, shape: '[room * 128]', contiguous: true, note: To be passed to the setup of combine. }
  expertTokenNumsOut: { type: tensor, direction: out, dtypes: int64, shape: '[experts]', contiguous: true, note: The tokens that each expert received. }
rules:
  - { use: communicatorFits(groupEp), first: true, status: 161001 }
  - { use: 'equal(expertTokenNumsType, 1)', status: 561002 }
  - { use: 'fusedShape(y, [messages, messageSize])', status: 561002 }
  - { use: 'fusedShape(commCmdInfo, [commands])', status: 561002 }
  - { use: expandXOut.shape, status: 561002 }
  - { use: expandXOut.dtype, status: 561002 }
  - { id: scalesShape, use: 'fusedShape(dynamicScalesOut, dispatchedScales(quantMode, room, hidden))', when: quantMode > 1, status: 561002 }
  - { id: scalesDtype, use: 'fusedDtypes(dynamicScalesOut, [quantMode === 4 ? float8_e8m0 : float32])', when: quantMode === 2 || quantMode === 4, status: 561002 }
  - { use: assistInfoForCombineOut.shape, status: 561002 }
  - { use: expertTokenNumsOut.shape, status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  x: float16[2, 1024]
  y: float16[2, 1024]
  commCmdInfo: int32[288]
