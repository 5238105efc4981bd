# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV4
summary: Multiplies several pairs of matrices in one call, with row scales and an activation for integer inputs.
releases: [8.1.RC1, 8.5.0.alpha001]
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
