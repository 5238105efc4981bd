# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulDequantWeightNZ
summary: Quantizes a float16 matrix, multiplies groups of its rows by int8 matrices in FRACTAL_NZ tiles, and scales the products back.
releases: [9.1.0]
extends: groupedDequant
without: [tileable]
params:
  x: tensor
  weight: { type: tensor, formats: FRACTAL_NZ }
  weightScale: tensor
  groupList: tensor
  biasOptional: tensor
  xScaleOptional: tensor
  xOffsetOptional: tensor
  smoothScaleOptional: tensor
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out }
