# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCIoU
summary: Computes the complete intersection over union of pairs of boxes.
extends: boxOverlap
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  bBoxes: { type: tensor, dtypes: [float16, float32], note: '[4, count], where count is a multiple of 1024.' }
  gtBoxes: { type: tensor, shape: bBoxes.shape }
  trans: { type: bool, default: false, note: 'Reads boxes as centre and size, not as two corners.' }
  isCross: { type: bool, default: false, note: Must be false. }
  mode: string
  overlap: { type: tensor, direction: out, shape: '[1, bBoxes.shape[1]]' }
  atanSub:
    type: tensor
    direction: out
    formats: ND
    shape: '[1, bBoxes.shape[1]]'
    dtype: bBoxes.dtype
    note: The difference between the arctangents of the aspect ratios.
rules:
  - use: equal(isCross, false)
  - require: bBoxes.shape[0] === 4 && bBoxes.shape[1] % 1024 === 0
    message: bBoxes has shape {bBoxes.shape}, but must have 4 rows and a multiple of 1024 columns
example: { bBoxes: 'float32[4, 1024]', gtBoxes: 'float32[4, 1024]' }
