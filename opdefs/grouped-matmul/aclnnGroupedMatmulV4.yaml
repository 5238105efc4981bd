# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV4
summary: Multiplies several pairs of matrices in one call, with row scales and an activation for integer inputs.
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: groupedActivated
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
changes:
  8.1.RC1:
    params:
      x: { dtypes: { atlas-inference: [+float8s, +float4_e2m1] } }
      weight: { dtypes: { atlas-inference: [+float8s, +float4_e2m1] } }
unread:
  - '9.1.0 aclnnGroupedMatmulV4.md:236: the dtypes of activationInputOptional'
  - '9.1.0 aclnnGroupedMatmulV4.md:246: the dtypes of activationQuantScaleOptional'
  - '9.1.0 aclnnGroupedMatmulV4.md:256: the dtypes of activationQuantOffsetOptional'
  - '9.1.0 aclnnGroupedMatmulV4.md:322: the dtypes of activationFeatureOutOptional'
  - '9.1.0 aclnnGroupedMatmulV4.md:332: the dtypes of dynQuantScaleOutOptional'
  - '9.1.0 aclnnGroupedMatmulV4.md:411,414,420,423: error conditions that are not rules yet'
  - '8.5.0 aclnnGroupedMatmulV4.md:229: the dtypes of activationInputOptional on ascend-950'
  - '8.5.0 aclnnGroupedMatmulV4.md:536: the combinations of dtypes, whose tables seem to leave out some cases'
