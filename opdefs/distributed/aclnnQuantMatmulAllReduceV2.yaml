# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceV2
summary: Multiplies int8 matrices, scales the product by column and by row, and sums it over the ranks of a communicator.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a2, ascend-950]
extends: aclnnQuantMatmulAllReduce
rename: { bias: biasOptional, x3: x3Optional }
params:
  x1: tensor
  x2: tensor
  biasOptional: tensor
  x3Optional: tensor
  dequantScale: { type: tensor, dtypes: { ascend-950: [+float32] } }
  pertokenScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Scales the rows of the product. }
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  output: { type: tensor, direction: out, const: true }
let:
  byRow: pertokenScaleOptional !== null
rules:
  - { use: 'fusedDtypes(dequantScale, [float32, bfloat16])', when: pertokenScaleOptional !== null }
  - { use: 'fusedShape(pertokenScaleOptional, [m])', when: '!tiled' }
