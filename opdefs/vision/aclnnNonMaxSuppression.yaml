# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNonMaxSuppression
summary: Picks the best-scoring boxes of each class, dropping those that overlap a better one.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
let:
  limit: 'maxOutputBoxesPerClass.length > 0 ? maxOutputBoxesPerClass[0] : 0'
params:
  boxes: { type: tensor, rank: 3, formats: ND, dtypes: floats, note: '[batch, boxes, 4].' }
  scores: { type: tensor, rank: 3, formats: ND, dtypes: floats, dtype: boxes.dtype, note: '[batch, classes, boxes].' }
  maxOutputBoxesPerClass: { type: ints, const: false, note: 'One number, at most 700.' }
  iouThreshold: { type: floats, const: false, note: 'One number, the overlap above which a box is dropped.' }
  scoreThreshold: { type: floats, const: false, note: 'One number, the score below which a box is dropped.' }
  centerPointBox:
    type: int32
    values: { corners: 0, center: 1 }
    default: corners
    note: Whether a box is two corners, or a centre and a size.
  selectedIndices:
    type: tensor
    direction: out
    formats: ND
    defaultDtype: int32
    defaultShape: '[limit * scores.shape[0] * scores.shape[1], 3]'
    note: The batch, class and box of each pick.
rules:
  - require: limit <= 700
    message: maxOutputBoxesPerClass is {limit}, but must be at most 700
    first: true
    breaks: { maxOutputBoxesPerClass: [701] }
  - require: iouThreshold.length > 0
    message: iouThreshold is empty, but must hold one number
    status: 161001
    first: true
  - use: between(iouThreshold[0], 0, 1)
  - use: equal(boxes.shape, [scores.shape[0], scores.shape[2], 4])
  - use: oneOf(centerPointBox, [0, 1])
example:
  boxes: float32[1, 3, 4]
  scores: float32[1, 2, 3]
  maxOutputBoxesPerClass: [2]
  iouThreshold: [0.5]
  scoreThreshold: [0]
