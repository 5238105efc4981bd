# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV2
summary: Multiplies several pairs of matrices in one call, grouped along a chosen axis.
releases: [8.1.RC1, 8.5.0.alpha001]
extends: groupedByInts
params:
  x: tensors
  weight: tensors
  biasOptional: tensors
  scaleOptional: tensors
  offsetOptional: tensors
  antiquantScaleOptional: tensors
  antiquantOffsetOptional: tensors
  groupListOptional: ints
  splitItem: int64
  groupType: int64
  y: { type: tensors, direction: out, const: true }
