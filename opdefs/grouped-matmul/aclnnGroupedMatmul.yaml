# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmul
summary: Multiplies several pairs of matrices in one call.
releases: [8.1.RC1, 8.5.0.alpha001]
extends: groupedByInts
without: [groupType, transposedX]
params:
  x: { type: tensors, dtypes: [fusedHalves, int8, int4] }
  weight: tensors
  biasOptional: tensors
  scaleOptional: tensors
  offsetOptional: tensors
  antiquantScaleOptional: tensors
  antiquantOffsetOptional: tensors
  groupListOptional: ints
  splitItem: int64
  y: { type: tensors, direction: out, const: true }
let:
  groupType: 'weight.length === 1 || (x.length > 1 && !joined) ? -1 : 0'
