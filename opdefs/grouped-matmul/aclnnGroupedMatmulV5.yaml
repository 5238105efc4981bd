# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulV5
summary: Multiplies several pairs of matrices in one call, with row scales, an activation and a hint for tuning.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: aclnnGroupedMatmulV4
let:
  tuned: 'tuningConfigOptional === null ? [] : tuningConfigOptional'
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
  tuningConfigOptional: { type: ints, const: false, optional: true, note: Its first item is the expected number of rows in a group. }
  out: { type: tensors, direction: out }
  activationFeatureOutOptional: { type: tensors, direction: out }
  dynQuantScaleOutOptional: { type: tensors, direction: out }
rules:
  - { id: tuning, use: 'between(tuned[0], 0, max(...x.map((t) => t.shape[0])))', when: tuned.length > 0 }
