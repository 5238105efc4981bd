# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV2
summary: Multiplies several pairs of matrices in one call, grouped along a chosen axis.
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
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
unread:
  - '9.1.0 aclnnGroupedMatmulV2.md:394: the combinations of dtypes, whose tables seem to leave out some cases'
  - '9.1.0 aclnnGroupedMatmulV2.md:290,293,296,299,302: error conditions that are not rules yet'
