# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineSetup
summary: Starts sending the experts' results back to their tokens' ranks; aclnnMoeDistributeCombineTeardown sums them.
releases: [9.1.0]
products: ascend-950
extends: splitCombine
rename: { expertShardType: expertSharedType }
params:
  expandX: tensor
  expertIds: tensor
  assistInfoForCombine: { type: tensor, dtypes: int32, note: From the teardown of dispatch. }
  groupEp: string
  epWorldSize: int64
  epRankId: int64
  moeExpertNum: int64
  expertSharedType: int64
  sharedExpertNum: int64
  sharedExpertRankNum: int64
  globalBs: int64
  commQuantMode: int64
  commType: int64
  commAlg: string
  quantExpandXOut: { type: tensor, direction: out, dtypes: int8, shape: '[messages, messageSize]', contiguous: true, note: The messages being sent. }
  commCmdInfoOut: { type: tensor, direction: out, dtypes: int32, shape: '[commands]', contiguous: true, note: To be passed to the teardown of combine. }
rules:
  - { use: notEmpty(expandX), first: true }
  - { use: notEmpty(expertIds), first: true }
  - { use: 'fusedShape(assistInfoForCombine, [messages * 128])', status: 561002 }
  - { use: quantExpandXOut.shape, status: 561002 }
  - { use: commCmdInfoOut.shape, status: 561002 }
example:
  expandX: float16[96, 4096]
  expertIds: int32[8, 6]
  groupEp: ep
  epWorldSize: 2
  epRankId: 0
  moeExpertNum: 32
  assistInfoForCombine: int32[12288]
