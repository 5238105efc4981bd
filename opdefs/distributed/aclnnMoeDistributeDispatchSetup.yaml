# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeDispatchSetup
summary: Starts sending each token to the ranks of its chosen experts; aclnnMoeDistributeDispatchTeardown collects them.
releases: [9.1.0]
products: ascend-950
extends: splitDispatch
params:
  x: tensor
  expertIds: tensor
  scalesOptional: { type: tensor, optional: true, dtypes: float32, note: 'Static scales, or each expert''s smoothing factors.' }
  xActiveMaskOptional: { type: tensor, optional: true, dtypes: bool, note: Which tokens take part. }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  quantMode: int64
  globalBs: int64
  commType: int64
  commAlg: string
  yOut: { type: tensor, direction: out, shape: '[messages, messageSize]', defaultDtype: 'quantMode === 0 ? x.dtype : quantMode < 3 ? int8 : float8_e4m3fn', contiguous: true, note: The messages being sent. }
  expandIdxOut: { type: tensor, direction: out, dtypes: int32, shape: '[batch * topK]', contiguous: true, note: To be passed to the teardown of combine. }
  commCmdInfoOut: { type: tensor, direction: out, dtypes: int32, shape: '[commands]', contiguous: true, note: To be passed to the teardown of dispatch. }
rules:
  - { use: communicatorFits(groupEp), first: true }
  - id: sharedRanks
    require: sharedExpertRankNum === 0 || (sharedExpertNum > 0 && sharedExpertRankNum % sharedExpertNum === 0)
    status: 561002
    message: sharedExpertRankNum is {sharedExpertRankNum}, which does not give each of {sharedExpertNum} shared experts as many ranks
  - id: messageDtype
    use: 'fusedDtypes(yOut, quantMode === 0 ? [x.dtype] : quantMode === 1 ? [int8, hifloat8] : quantMode === 2 ? [int8, float8_e4m3fn, float8_e5m2] : [float8_e4m3fn, float8_e5m2])'
    status: 561002
  - { use: 'fusedShape(xActiveMaskOptional, [batch])', status: 561002 }
  - { id: smoothing, use: 'fusedShape(scalesOptional, [moeExpertNum + sharedExpertNum, hidden])', when: scalesOptional.rank !== 1, status: 561002 }
  - { id: staticScales, use: 'fusedShapes(scalesOptional, yOut.dtype === int8 ? [[1], [hidden]] : [[1]])', when: quantMode === 1 && scalesOptional.rank === 1, status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: expandIdxOut.shape, status: 561002 }
  - { use: commCmdInfoOut.shape, status: 561002 }
