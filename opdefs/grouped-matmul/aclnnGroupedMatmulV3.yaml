# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV3
summary: Multiplies several pairs of matrices in one call, with the groups listed in a tensor.
releases: [8.1.RC1, 8.5.0.alpha001]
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
