# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuantWeightNZ
summary: Multiplies groups of int8 rows by weights in FRACTAL_NZ tiles, applies SwiGLU, and quantizes each row of the result.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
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
