# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddmmWeightNz
summary: Computes beta * self + alpha * (mat1 @ mat2), where mat2 is stored in tiles.
extends: addmm
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, formats: ND }
  mat1: { type: tensor, formats: ND, dtypes: [float16, bfloat16] }
  mat2:
    type: tensor
    formats: FRACTAL_NZ
    dtypes: [float16, bfloat16]
    dtype: mat1.dtype
    note: The weight, with its logical shape [k, n].
  beta: scalar
  alpha: scalar
  out: { type: tensor, direction: out }
  cubeMathType: int8
rules:
  - use: tiledMatrixNotVector(mat2)
changes:
  8.5.0.alpha001, 8.5.0:
    products: a2-a3
