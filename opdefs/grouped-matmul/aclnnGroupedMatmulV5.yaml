# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV5
summary: Multiplies several pairs of matrices in one call, with row scales, an activation and a hint for tuning.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: groupedActivated
params:
  x: { type: tensors, dtypes: { atlas-inference: [+float8s, +int16, +float4_e2m1] } }
  weight: { type: tensors, dtypes: { atlas-inference: [+float8s, +int16, +float4_e2m1] } }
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
  tuningConfigOptional: { type: ints, const: false, optional: true, note: Its first item is the expected number of rows in a group. }
  out: { type: tensors, direction: out }
  activationFeatureOutOptional: { type: tensors, direction: out }
  dynQuantScaleOutOptional: { type: tensors, direction: out }
unread:
  - "9.1.0 aclnnGroupedMatmulV5.md:748: a note on one product's dtypes"
  - '9.1.0 aclnnGroupedMatmulV5.md:193: the dtypes of activationInputOptional'
  - '9.1.0 aclnnGroupedMatmulV5.md:203: the dtypes of activationQuantScaleOptional'
  - '9.1.0 aclnnGroupedMatmulV5.md:213: the dtypes of activationQuantOffsetOptional'
  - '9.1.0 aclnnGroupedMatmulV5.md:290: the dtypes of activationFeatureOutOptional'
  - '9.1.0 aclnnGroupedMatmulV5.md:300: the dtypes of dynQuantScaleOutOptional'
  - '9.1.0 aclnnGroupedMatmulV5.md:381,384,387,390,393,396: error conditions that are not rules yet'
  - '8.5.0 aclnnGroupedMatmulV5.md:513,765: the combinations of dtypes, whose tables seem to leave out some cases'
