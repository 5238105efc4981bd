# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIou
summary: Computes the intersection over union of two sets of boxes.
extends: boxOverlap
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  bBoxes: { type: tensor, dtypes: [float16, float32, bfloat16], note: '[count, 4], as x1, y1, x2, y2.' }
  gtBoxes: tensor
  mode: string
  eps: { type: float, note: 'Added to each side of a box, against division by zero.' }
  aligned: { type: bool, default: false, note: 'Compares boxes pair by pair, not each with each.' }
  overlap: { type: tensor, direction: out, rank: 2, defaultShape: '[bBoxes.shape[0], aligned ? 1 : gtBoxes.shape[0]]' }
rules:
  - use: atLeast(eps, 0)
  - use: imageChannels(bBoxes, 4)
  - use: imageChannels(gtBoxes, 4)
  - { use: 'sameShape(gtBoxes, bBoxes)', when: aligned }
  - { use: 'imageChannels(overlap, 1)', when: aligned }
  - accept: bBoxes.empty || gtBoxes.empty
  - use: 'receivesShape(overlap, [bBoxes.shape[0], aligned ? 1 : gtBoxes.shape[0]])'
example: { bBoxes: 'float32[2, 4]', gtBoxes: 'float32[2, 4]' }
