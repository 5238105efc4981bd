# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmul
summary: Multiplies several pairs of matrices in one call.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
extends: groupedByInts
without: [groupType, transposedX, alongK]
params:
  x: { type: tensors, dtypes: { all: [fusedHalves, int8, int4], ascend-950: [+float32] } }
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
rules:
  - { id: plainWeight, use: 'rowMajor(weight[0])', when: groupType === -1 && (!on950 || weightOnly) }
breaks:
  transposedWeights: { x: ['float16[2, 16]', 'float16[2, 16]'], weight: ['float16[16, 16]', 'float16[16, 16] transposed'] }
  sameColumns: { x: ['float16[2, 16]', 'float16[2, 16]'], weight: ['float16[16, 16]', 'float16[16, 32]'], splitItem: 2 }
