# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatMulAlltoAllv
summary: Multiplies quantized tokens by their experts' quantized weights, and sends the products back to the ranks that the tokens came from.
releases: [9.1.0]
products: ascend-950
extends: [quantizedGroups, exchangeArguments]
params:
  gmmX: { type: tensor, note: 'The tokens, sorted by expert.' }
  gmmWeight: tensor
  gmmXScale: tensor
  gmmWeightScale: tensor
  sendCountsTensorOptional: tensor
  recvCountsTensorOptional: tensor
  mmXOptional: tensor
  mmWeightOptional: tensor
  mmXScaleOptional: tensor
  mmWeightScaleOptional: tensor
  commQuantScaleOptional: { type: tensor, optional: true, note: Reserved. }
  gmmXQuantMode: int64
  gmmWeightQuantMode: int64
  mmXQuantMode: int64
  mmWeightQuantMode: int64
  commQuantMode: { type: int64, default: 0, note: Reserved. }
  commQuantDtypeOptional: { type: int64, default: -1, note: Reserved. }
  groupSize: int64
  group: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y: { type: tensor, direction: out, const: true }
  mmYOptional: { type: tensor, direction: out, const: true }
let:
  rankCounts: '[2, 4, 8, 16, 32, 64, 128]'
rules:
  - { use: 'equal(commQuantMode, 0)', first: true }
  - { use: fusedAbsent(commQuantScaleOptional), status: 561002 }
  - { use: 'equal(groupSize, 0)', when: '!mx', status: 561002 }
