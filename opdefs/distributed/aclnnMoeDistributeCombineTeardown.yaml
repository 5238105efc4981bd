# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineTeardown
summary: Waits for the results that aclnnMoeDistributeCombineSetup sent, and sums them by routing weight.
releases: [9.1.0]
products: ascend-950
extends: splitCombine
params:
  expandX: tensor
  quantExpandX: { type: tensor, dtypes: int8, note: From the setup. }
  expertIds: tensor
  expandIdx: { type: tensor, dtypes: int32, note: From the setup of dispatch. }
  expertScales: { type: tensor, dtypes: float32, note: 'The routing weights, [tokens, k].' }
  commCmdInfo: { type: tensor, dtypes: int32, note: From the setup. }
  xActiveMaskOptional: { type: tensor, optional: true, dtypes: bool, note: Which tokens take part. }
  sharedExpertXOptional: { type: tensor, optional: true, dtype: expandX.dtype, note: The shared experts' result for each token. }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertShardType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  globalBs: int64
  commQuantMode: int64
  commType: int64
  commAlg: string
  xOut: { type: tensor, direction: out, shape: '[batch, hidden]', dtype: expandX.dtype, contiguous: true }
rules:
  - { use: 'fusedShape(quantExpandX, [messages, messageSize])', status: 561002 }
  - { use: 'fusedShape(expandIdx, [batch * topK])', status: 561002 }
  - { use: 'sameShape(expertScales, expertIds)', status: 561002 }
  - { use: 'fusedShape(commCmdInfo, [commands])', status: 561002 }
  - { use: 'fusedShape(xActiveMaskOptional, [batch])', status: 561002 }
  - { use: 'tokenRows(sharedExpertXOptional, batch, hidden)', status: 561002 }
  - { use: xOut.shape, status: 561002 }
example:
  expandX: float16[96, 4096]
  expertIds: int32[8, 6]
  groupEp: ep
  epWorldSize: 2
  epRankId: 0
  moeExpertNum: 32
  quantExpandX: int8[96, 6144]
  expandIdx: int32[48]
  expertScales: float32[8, 6]
  commCmdInfo: int32[1568]
