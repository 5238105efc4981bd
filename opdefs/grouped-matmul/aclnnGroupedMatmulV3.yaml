# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV3
summary: Multiplies several pairs of matrices in one call, with the groups listed in a tensor.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
extends: groupedByTensor
params:
  x: tensors
  weight: tensors
  biasOptional: tensors
  scaleOptional: tensors
  offsetOptional: tensors
  antiquantScaleOptional: tensors
  antiquantOffsetOptional: tensors
  groupListOptional: { type: tensor, rank: 1 }
  splitItem: int64
  groupType: int64
  y: { type: tensors, direction: out, const: true }
rules:
  - id: quantizedOn950
    require: floating || (right === int8 && (weightOnly || result === int8))
    products: ascend-950
    message: on this product, {left} by {right} with a {result} result needs a later version of the op
