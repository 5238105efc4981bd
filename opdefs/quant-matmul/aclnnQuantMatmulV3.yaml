# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV3
summary: Multiplies quantized matrices, and scales the product by column.
deprecated: The vendor plans to remove it; use aclnnQuantMatmulV5.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: [quantScaled, quantOffset, quantOlder, quantTiling]
rename: { x2Scale: scale, x2Offset: offset }
without: [scaleRank, longestWithRowScales]
params:
  x1: tensor
  x2: tensor
  scale: { type: tensor, rank: 1 }
  offset: tensor
  bias: tensor
  transposeX1: bool
  transposeX2: bool
  out: { type: tensor, direction: out, const: true }
let:
  x1Scale: 'null'
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-int4] } }
      x2: { dtypes: { ascend-950: [-int4] } }
