# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV3
summary: Multiplies several pairs of matrices in one call, with the groups listed in a tensor.
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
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
unread:
  - '9.1.0 aclnnGroupedMatmulV3.md:293,298,301,307,310: error conditions that are not rules yet'
  - '8.5.0 aclnnGroupedMatmulV3.md:392: the combinations of dtypes, whose tables seem to leave out some cases'
