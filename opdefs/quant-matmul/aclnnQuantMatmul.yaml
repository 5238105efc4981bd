# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmul
summary: Multiplies int8 matrices, and scales the product to float16 by one number.
deprecated: The vendor plans to remove it; use aclnnQuantMatmulV5.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: int8Matmul
params:
  x1: tensor
  x2: tensor
  bias: tensor
  deqScale: { type: float, note: The scale. }
  out: { type: tensor, direction: out }
let:
  transposeX1: 'false'
  transposeX2: 'false'
