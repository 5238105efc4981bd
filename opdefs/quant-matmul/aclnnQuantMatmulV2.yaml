# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV2
summary: Multiplies int8 matrices, and scales the product to float16 by column.
deprecated: The vendor plans to remove it; use aclnnQuantMatmulV5.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: int8Matmul
rename: { transposeX1: adjX1, transposeX2: adjX2 }
params:
  x1: tensor
  x2: tensor
  bias: tensor
  deqScale: { type: tensor, nullStatus: 561103, formats: public, dtypes: uint64, shape: '[alignUp(n, 16)]', note: 'Packed scales, padded to a multiple of 16.' }
  adjX1: bool
  adjX2: bool
  out: { type: tensor, direction: out }
