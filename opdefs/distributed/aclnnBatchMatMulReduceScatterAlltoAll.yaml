# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatMulReduceScatterAlltoAll
summary: Multiplies tokens by their experts' weights, sums and splits the products over tensor-parallel ranks, and sends them back.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a3
extends: expertBatchMatmul
params:
  x: { type: tensor, note: The tokens of each expert on this rank. }
  weight: tensor
  biasOptional: tensor
  groupEp: string
  groupTp: string
  epWorldSize: int64
  tpWorldSize: int64
  yShardType: { type: int64, default: 0, values: { hidden: 0, capacity: 1 }, note: The axis of the result that is split over groupTp. }
  out: { type: tensor, direction: out, shape: '[x.shape[0] * epWorldSize, floor(x.shape[1] / rowParts), floor(columns)]', dtype: x.dtype, contiguous: true }
let:
  rowParts: 'epWorldSize * (yShardType === 1 ? tpWorldSize : 1)'
  columns: 'weight.shape[2] / (yShardType === 0 ? tpWorldSize : 1)'
rules:
  - use: oneOf(yShardType, [0, 1])
  - use: fusedShape(x, [weight.shape[0], x.shape[1], weight.shape[1]])
  - require: x.shape[1] % rowParts === 0 && isWhole(columns)
    message: x has shape {x.shape} and weight has {weight.shape}, whose product does not split evenly over {epWorldSize} by {tpWorldSize} ranks
example: { x: 'float16[1, 2, 3]', weight: 'float16[1, 3, 4]', groupEp: ep, groupTp: tp, epWorldSize: 2, tpWorldSize: 2 }
