# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulDequant
summary: Quantizes a float16 matrix, multiplies groups of its rows by int8 matrices, and scales the products back.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
extends: groupedDequant
params:
  x: tensor
  weight: tensor
  weightScale: tensor
  groupList: tensor
  biasOptional: tensor
  xScaleOptional: tensor
  xOffsetOptional: tensor
  smoothScaleOptional: tensor
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out, const: true }
