# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeDistributeCombineAddRmsNorm
summary: Sends the experts' results back and sums them, adds a residual, and applies RMS normalization.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: aclnnMoeDistributeCombineV2
params:
  expandX: { type: tensor, dtypes: bfloat16 }
  expertIds: tensor
  assistInfoForCombine: tensor
  epSendCounts: tensor
  expertScales: tensor
  residualX: { type: tensor, rank: 3, dtypes: bfloat16, note: 'Added to the sums, [tokens, 1, hidden].' }
  gamma: { type: tensor, rank: 1, dtypes: bfloat16, note: Multiplies the normalized values. }
  tpSendCountsOptional: tensor
  xActiveMaskOptional: tensor
  activationScaleOptional: tensor
  weightScaleOptional: tensor
  groupListOptional: tensor
  expandScalesOptional: tensor
  sharedExpertXOptional: tensor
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
  commAlg: { type: string, note: Reserved. }
  normEps: { type: float, default: 0.000001, note: Added to the mean square. }
  yOut: { type: tensor, direction: out, dtypes: bfloat16, defaultShape: residualX.shape, contiguous: true, note: The normalized values. }
  rstdOut: { type: tensor, direction: out, dtypes: float32, defaultShape: '[residualX.shape[0], 1, 1]', contiguous: true, note: The reciprocal of each token's root mean square. }
  xOut: { type: tensor, direction: out, defaultShape: residualX.shape, note: The sums before they are normalized. }
let:
  combinedShape: '[batch, 1, hidden]'
rules:
  - { use: 'fusedShape(residualX, combinedShape)', status: 561002 }
  - { use: 'fusedShape(gamma, [hidden])', status: 561002 }
  - { use: 'fusedShape(yOut, combinedShape)', status: 561002 }
  - { use: 'fusedShape(rstdOut, [batch, 1, 1])', status: 561002 }
example:
  expertIds: int32[2, 1]
  groupEp: ep
  epWorldSize: 16
  epRankId: 0
  moeExpertNum: 16
  assistInfoForCombine: int32[4096]
  epSendCounts: int32[16]
  expertScales: float32[2, 1]
  expandX: bfloat16[32, 1024]
  residualX: bfloat16[2, 1, 1024]
  gamma: bfloat16[1024]
