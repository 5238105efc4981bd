# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: boxOverlap
params:
  bBoxes: { type: tensor, rank: 2, formats: ND }
  gtBoxes: { type: tensor, rank: 2, formats: ND, dtype: bBoxes.dtype, note: The reference boxes. }
  mode:
    type: string
    nullStatus: 161002
    values: [iou, iof]
    default: iou
    note: Divides the intersection by the union, or by the foreground box.
  overlap: { type: tensor, direction: out, formats: ND, dtype: bBoxes.dtype }
rules:
  - use: oneOf(mode, ['iou', 'iof'])
