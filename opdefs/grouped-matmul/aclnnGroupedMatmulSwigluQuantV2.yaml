# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatmulSwigluQuantV2
summary: Multiplies groups of quantized rows by a list of weights, applies SwiGLU, and quantizes the result.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: swigluQuantByLists
let:
  tiled: isPrivateFormat(first.format)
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
  output: { type: tensor, direction: out, nullStatus: 161002 }
  outputScale: { type: tensor, direction: out }
rules:
  - require: weight.every((w) => (w.rank >= 4) === isPrivateFormat(w.format))
    id: tileAxes
    first: true
    products: a2-a3
    message: weight is {weight}, but this op needs the axes of the tiles for FRACTAL_NZ, and only then; see aclnnGroupedMatmulSwigluQuantWeightNzV2
example: { weight: ['int8[2, 4, 4, 16, 32] FRACTAL_NZ'] }
