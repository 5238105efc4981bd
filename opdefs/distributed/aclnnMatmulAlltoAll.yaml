# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulAlltoAll
summary: Multiplies two matrices, and exchanges blocks of the product so that each rank has some columns of all rows.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: matmulThenExchange
params:
  x1: tensor
  x2: { type: tensor, dtype: x1.dtype }
  biasOptional: tensor
  alltoAllAxesOptional: ints
  group: string
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true, dtype: x1.dtype }
rules:
  - { use: positive(m), products: a2-a3 }
  - { id: biasDtype, use: "fusedDtypes(biasOptional, on('ascend-950') ? [x1.dtype, float32] : x1.dtype === float16 ? [float16] : [float32])" }
