# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmul
summary: Multiplies several pairs of matrices in one call.
deprecated: The vendor plans to remove it; use aclnnGroupedMatmulV5.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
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
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0:
    params:
      x: { dtypes: { atlas-a3: [+float32] } }
unread:
  - '9.1.0 aclnnGroupedMatmul.md:306,309,312,315: error conditions that are not rules yet'
  - '9.0.0 aclnnGroupedMatmul.md:379: the combinations of dtypes, whose tables seem to leave out some cases'
