# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllMatmul
summary: Exchanges blocks of a matrix so that each rank has all columns of some rows, and multiplies those by another matrix.
releases: [9.0.0, 9.1.0]
products: from-a2
extends: exchangeThenMatmul
params:
  x1: tensor
  x2: { type: tensor, dtype: x1.dtype }
  biasOptional: tensor
  alltoAllAxesOptional: ints
  group: string
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true, dtype: x1.dtype }
  alltoAllOutOptional: { type: tensor, direction: out, const: true }
rules:
  - { id: biasDtype, use: "fusedDtypes(biasOptional, [x1.dtype, float32])" }
  - { id: biasDtypeA2, use: 'fusedDtypes(biasOptional, x1.dtype === float16 ? [float16] : [float32])', products: atlas-a2, status: 561002 }
