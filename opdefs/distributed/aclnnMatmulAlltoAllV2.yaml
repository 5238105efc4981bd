# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulAlltoAllV2
summary: Multiplies two matrices, and exchanges blocks of the product among the ranks, by a chosen engine.
releases: [9.1.0]
products: from-a2
extends: [aclnnMatmulAlltoAll, exchangeEngine]
params:
  x1: tensor
  x2: tensor
  biasOptional: tensor
  alltoAllAxesOptional: ints
  group: string
  commMode: string
  transposeX1: bool
  transposeX2: bool
  output: { type: tensor, direction: out, const: true }
