# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAlltoAllMatmulV2
summary: Exchanges blocks of a matrix among the ranks by a chosen engine, and multiplies the result by another matrix.
releases: [9.1.0]
products: from-a2
extends: [aclnnAlltoAllMatmul, exchangeEngine]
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
  alltoAllOutOptional: { type: tensor, direction: out, const: true }
