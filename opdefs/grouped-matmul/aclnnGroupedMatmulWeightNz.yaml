# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulWeightNz
summary: Multiplies several pairs of matrices in one call, the right ones in FRACTAL_NZ tiles.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: groupedActivated
without: [groupType, transposedX, alongK, needsAntiquantOffset]
let:
  # Most weights are read as tiles whatever format they state.
  tiled: isPrivateFormat(weight[0].format) || !(on950 && needsTiles)
params:
  x: tensors
  weight: { type: tensors, formats: [public, FRACTAL_NZ, FRACTAL_NZ_C0_2, FRACTAL_NZ_C0_4, FRACTAL_NZ_C0_16, FRACTAL_NZ_C0_32] }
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
  - { id: tuning, use: 'between(tuned[0], 0, max(...x.map((t) => t.shape[0])))', when: tuned.length > 0 }
