# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV4
summary: Multiplies quantized matrices, and scales the product by column and by row.
deprecated: The vendor plans to remove it; use aclnnQuantMatmulV5.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: [quantRowScaled, quantOffset, quantFloatScaled, quantOlder, quantTiling]
rename: { x2Scale: scale, x2Offset: offset, x1Scale: pertokenScaleOptional }
params:
  x1: tensor
  x2: tensor
  scale: { type: tensor, rank: [1, 3] }
  offset: tensor
  pertokenScaleOptional: tensor
  bias: tensor
  transposeX1: bool
  transposeX2: bool
  out: { type: tensor, direction: out, const: true }
let:
  groupSize: '0'
rules:
  - require: '!float4Weight'
    products: ascend-950
    first: true
    message: x1 is {x1.dtype} and x2 is {x2.dtype}, which needs a group size; use aclnnQuantMatmulV5
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-int4] } }
      x2: { dtypes: { ascend-950: [-int4] } }
