# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: combine
extends: expertParallel
let:
  hidden: expandX.shape[1]
  combinedShape: '[batch, hidden]'
  commQuantModes: "on('ascend-950') ? [0, 2, 3, 4] : [0, 2]"
params:
  expandX: { type: tensor, rank: 2, dtypes: fusedHalves, note: 'The experts'' results, in the order that dispatch gave.' }
  assistInfoForCombine: { type: tensor, rank: 1, dtypes: int32, note: From dispatch. }
  epSendCounts: { type: tensor, rank: 1, dtypes: int32, note: The epRecvCounts of dispatch. }
  expertScales: { type: tensor, dtypes: float32, note: 'The routing weights, [tokens, k].' }
  tpSendCountsOptional: { type: tensor, optional: true, dtypes: int32, note: The tpRecvCounts of dispatch. }
  xActiveMaskOptional: { type: tensor, optional: true, dtypes: bool, note: Which tokens take part. }
  activationScaleOptional: { type: tensor, optional: true, note: Reserved. }
  weightScaleOptional: { type: tensor, optional: true, note: Reserved. }
  groupListOptional: { type: tensor, optional: true, note: Reserved. }
  expandScalesOptional: { type: tensor, optional: true, dtypes: float32, note: From dispatch. }
  outDtype: { type: int64, default: 0, note: Reserved. }
  commQuantMode: { type: int64, default: 0, values: { none: 0, int8: 2 }, note: How results are quantized for sending. }
  groupListType: { type: int64, default: 0, note: Reserved. }
  xOut: { type: tensor, direction: out, defaultShape: '[expertIds.shape[0], expandX.shape[1]]', dtype: expandX.dtype, contiguous: true }
rules:
  - { use: communicatorFits(groupEp), first: true }
  - { use: 'oneOf(commQuantMode, commQuantModes)', when: '!ccu', status: 561002 }
  - { use: 'equal(commQuantMode, 0)', when: tpWorldSize === 2, products: a3-950, status: 561002 }
  - { use: 'sameShape(expertScales, expertIds)', products: a3-950, status: 561002 }
  - { use: 'roomForRows(expandX, tpWorldSize * room)', products: a3-950, status: 561002, breaks: { tpWorldSize: 1, globalBs: 64, $product: atlas-a3 } }
  - { id: epSendCounts, use: 'roomForRows(epSendCounts, tpWorldSize * (epWorldSize * experts + (twoLevel ? relayCounts : 0)))', products: a3-950, status: 561002, breaks: { tpWorldSize: 1, epSendCounts: 'int32[8]', $product: atlas-a3 } }
  - { id: combinedShape, use: 'fusedShape(xOut, combinedShape)', products: a3-950, status: 561002 }
