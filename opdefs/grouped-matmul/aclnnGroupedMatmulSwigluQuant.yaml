# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuant
summary: Multiplies groups of int8 rows by their weights, applies SwiGLU, and quantizes each row of the result.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: swigluQuant
params:
  x: tensor
  weight: tensor
  bias: tensor
  offset: tensor
  weightScale: tensor
  xScale: tensor
  groupList: tensor
  output: { type: tensor, direction: out }
  outputScale: { type: tensor, direction: out }
  outputOffset: { type: tensor, direction: out }
rules:
  - { require: narrow || weight.format === FRACTAL_NZ, message: 'weight has format {weight.format}, but int8 needs FRACTAL_NZ' }
  - require: (weight.rank === 5) === isPrivateFormat(weight.format)
    message: weight is {weight}, but this op needs the five axes of the tiles for FRACTAL_NZ, and three otherwise; see aclnnGroupedMatmulSwigluQuantWeightNZ
example: { weight: 'int8[2, 1, 1, 16, 32] FRACTAL_NZ' }
