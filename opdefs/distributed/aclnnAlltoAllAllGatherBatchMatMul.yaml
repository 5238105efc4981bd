# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllAllGatherBatchMatMul
summary: Sends tokens to their experts' ranks, gathers their tensor-parallel shards, and multiplies them by the experts' weights.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a3
extends: expertBatchMatmul
params:
  x: { type: tensor, note: '[experts, capacity, hidden], with one of the last two split over groupTp.' }
  weight: tensor
  biasOptional: tensor
  groupEp: string
  groupTp: string
  epWorldSize: int64
  tpWorldSize: int64
  xShardType: { type: int64, default: 0, values: { hidden: 0, capacity: 1 }, note: The axis of x that is split. }
  actType: { type: int64, default: 0, values: { none: 0, gelu: 1, silu: 2, relu: 3, fastGelu: 4 }, note: The activation. }
  y1Out: { type: tensor, direction: out, shape: '[weight.shape[0], rows, columns]', dtype: x.dtype, contiguous: true }
  y2OutOptional: { type: tensor, direction: out, optional: true, shape: '[weight.shape[0], rows, weight.shape[1]]', dtype: x.dtype, contiguous: true, note: The gathered tokens. }
  y3OutOptional:
    type: tensor
    direction: out
    optional: true
    when: actType !== 0
    shape: '[weight.shape[0], rows, columns]'
    dtype: x.dtype
    contiguous: true
    note: The product before the activation.
let:
  rows: 'x.shape[1] * epWorldSize * (xShardType === 1 ? tpWorldSize : 1)'
  columns: weight.shape[2]
rules:
  - use: oneOf(xShardType, [0, 1])
  - use: between(actType, 0, 4)
  - use: 'fusedShape(x, [weight.shape[0] * epWorldSize, x.shape[1], weight.shape[1] / (xShardType === 0 ? tpWorldSize : 1)])'
  - { use: fusedAbsent(y3OutOptional), when: actType === 0 }
example: { x: 'float16[2, 3, 2]', weight: 'float16[1, 4, 5]', groupEp: ep, groupTp: tp, epWorldSize: 2, tpWorldSize: 2 }
