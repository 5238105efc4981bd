# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchMatMulWeightNz
summary: Multiplies a batch of matrices by a batch of weights that are stored in tiles.
extends: batchedProduct
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, dtypes: [float16, bfloat16] }
  mat2:
    type: tensor
    formats: FRACTAL_NZ
    dtypes: [float16, bfloat16]
    dtype: self.dtype
    note: The weights, with their logical shape [batch, k, n].
  out: { type: tensor, direction: out }
  cubeMathType: int8
rules:
  - use: oneOf(out.dtype, [self.dtype, float32])
changes:
  8.5.0:
    products: a2-a3
