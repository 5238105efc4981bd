# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV4
summary: Multiplies several pairs of matrices in one call, with row scales and an activation for integer inputs.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
extends: groupedActivated
let:
  tuned: '[0, 0]'
params:
  x: tensors
  weight: tensors
  biasOptional: tensors
  scaleOptional: tensors
  offsetOptional: tensors
  antiquantScaleOptional: tensors
  antiquantOffsetOptional: tensors
  perTokenScaleOptional: tensors
  groupListOptional: tensor
  activationInputOptional: tensors
  activationQuantScaleOptional: tensors
  activationQuantOffsetOptional: tensors
  splitItem: int64
  groupType: int64
  groupListType: int64
  actType: int64
  out: { type: tensors, direction: out }
  activationFeatureOutOptional: { type: tensors, direction: out }
  dynQuantScaleOutOptional: { type: tensors, direction: out }
rules:
  - id: tilesOn950
    require: floating || !tiled
    products: ascend-950
    param: weight
    message: on this product, a tiled {right} weight needs aclnnGroupedMatmulWeightNz
    breaks: { x: ['int8[4, 64]'], weight: ['int8[2, 64, 64] FRACTAL_NZ'] }
