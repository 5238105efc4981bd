# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuantWeightNzV2
summary: Multiplies groups of quantized rows by a list of weights in FRACTAL_NZ tiles, applies SwiGLU, and quantizes the result.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: swigluQuantByLists
without: [e1m2]
let:
  tiled: true
params:
  x: tensor
  weight: tensors
  weightScale: tensors
  weightAssistMatrix: tensors
  bias: tensor
  xScale: tensor
  smoothScale: tensor
  groupList: tensor
  dequantMode: int64
  dequantDtype: int64
  quantMode: int64
  groupListType: int64
  tuningConfigOptional: ints
  output: { type: tensor, direction: out }
  outputScale: { type: tensor, direction: out }
rules:
  - require: weight.every((w) => isPrivateFormat(w.format) || w.rank >= 4)
    message: weight is {weight}, but must be in FRACTAL_NZ
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
