# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulWeightNz
summary: Multiplies several pairs of matrices in one call, the right ones in FRACTAL_NZ tiles.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: groupedActivated
without: [groupType, transposedX]
params:
  x: { type: tensors, dtypes: { atlas-inference: [+float8_e4m3fn, +float4_e2m1, +float4_e1m2] } }
  weight: { type: tensors, dtypes: { atlas-inference: [+float8_e4m3fn, +float4_e2m1, +float4_e1m2] } }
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
  quantGroupSize: { type: int64, default: 0, note: Reserved. }
  out: { type: tensors, direction: out }
  activationFeatureOutOptional: { type: tensors, direction: out }
  dynQuantScaleOutOptional: { type: tensors, direction: out }
rules:
  - { use: 'oneOf(groupType, [-1, 0])', first: true }
unread:
  - '9.1.0 aclnnGroupedMatmulWeightNz.md:273: the dtypes of activationInputOptional on atlas-inference, ascend-950'
  - '9.1.0 aclnnGroupedMatmulWeightNz.md:283: the dtypes of activationQuantScaleOptional'
  - '9.1.0 aclnnGroupedMatmulWeightNz.md:293: the dtypes of activationQuantOffsetOptional'
  - '9.1.0 aclnnGroupedMatmulWeightNz.md:379: the dtypes of activationFeatureOutOptional'
  - '9.1.0 aclnnGroupedMatmulWeightNz.md:389: the dtypes of dynQuantScaleOutOptional'
  - '9.1.0 aclnnGroupedMatmulWeightNz.md:465,470,473,476,479,482,485: error conditions that are not rules yet'
  - '8.5.0 aclnnGroupedMatmulWeightNz.md:266: the dtypes of activationInputOptional on ascend-950'
