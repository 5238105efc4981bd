# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV2
summary: Multiplies several pairs of matrices in one call, grouped along a chosen axis.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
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
rules:
  - require: '!listed || groupType !== -1'
    message: groupListOptional is {groupListOptional}, but needs a groupType
breaks:
  groupCount: { weight: ['float16[2, 16, 16]'], groupListOptional: [2], splitItem: 2, groupType: 0 }
  groupEnds: { weight: ['float16[2, 16, 16]'], groupListOptional: [1, 3], splitItem: 2, groupType: 0 }
