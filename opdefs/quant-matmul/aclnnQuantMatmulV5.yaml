# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV5
summary: Multiplies quantized matrices that have scales for the whole, rows, columns, groups or blocks.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: quantGrouped
params:
  x1: tensor
  x2: tensor
  x1Scale: tensor
  x2Scale: tensor
  yScale: tensor
  x1Offset: tensor
  x2Offset: { type: tensor, dtypes: [float32, float16] }
  yOffset: tensor
  bias: tensor
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  out: { type: tensor, direction: out }
let:
  mixed: x1.dtype === int8 && holdsInt4(x2)
rules:
  - { use: fusedUntiled(x2), products: ascend-950, first: true }
  - require: x1Scale !== null && yOffset !== null && bias === null && packed && !transposeX1
    when: mixed
    message: 'an int8 x1 with an int4 x2 needs x1Scale, yOffset and a 64-bit x2Scale (it is {x2Scale.dtype}), and takes no bias or transposeX1'
  - { use: 'fusedShapes(x2Scale, [groupSize === 0 ? [n] : [k / 256, n]])', when: mixed }
changes:
  8.5.0:
    products: from-a2
  9.0.0:
    products: from-a2
