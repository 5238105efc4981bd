# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNonMaxSuppression
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  boxes: { type: tensor, rank: 3, formats: public, dtypes: floats }
  scores: { type: tensor, rank: 3, formats: public, dtypes: floats }
  maxOutputBoxesPerClass: { type: ints, const: false }
  iouThreshold: { type: floats, const: false }
  scoreThreshold: { type: floats, const: false }
  centerPointBox: int32
  selectedIndices: { type: tensor, direction: out, formats: public, dtypes: int32 }
unread:
  - '9.1.0 aclnnNonMaxSuppression.md:148: the rank of selectedIndices'
