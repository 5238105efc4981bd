# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulWeightNz
summary: Multiplies quantized matrices, the right one in FRACTAL_NZ tiles, and scales the product.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: quantGrouped
without: [fusedUnused(x1Offset), fusedUnused(yOffset), fusedUnused(yScale)]
params:
  x1: tensor
  x2: { type: tensor, nullStatus: 161002, formats: any, dtypes: { ascend-950: [+float32] }, note: 'The right matrix, [..., k, n], stored as tiles.' }
  x1Scale: tensor
  x2Scale: tensor
  yScale: tensor
  x1Offset: tensor
  x2Offset: tensor
  yOffset: tensor
  bias: tensor
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  out: { type: tensor, direction: out }
rules:
  - { id: noX1Offset, use: fusedUnused(x1Offset) }
  - { id: noYOffset, use: fusedUnused(yOffset), when: x1.dtype !== int8 || !holdsInt4(x2) }
  - { id: noYScale, use: fusedUnused(yScale), products: [atlas-inference, a2-a3] }
  - { use: 'equal(groupSize, 0)', products: [atlas-inference, a2-a3] }
  - require: isPrivateFormat(x2.format)
    products: ascend-950
    message: x2 has format {x2.format}, but must be FRACTAL_NZ
