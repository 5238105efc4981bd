# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultiScaleDeformableAttentionGrad
summary: Computes the gradients of multiScaleDeformableAttnFunction.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: deformableAttention
let:
  heads: value.shape[2]
params:
  value: tensor
  spatialShape: tensor
  levelStartIndex: tensor
  location: tensor
  attnWeight: tensor
  gradOutput: { type: tensor, rank: 3, dtypes: floats }
  gradValue: { type: tensor, direction: out, dtypes: floats, defaultShape: value.shape, defaultDtype: value.dtype }
  gradLocation:
    type: tensor
    direction: out
    dtypes: floats
    defaultShape: location.shape
    defaultDtype: location.dtype
  gradAttnWeight:
    type: tensor
    direction: out
    dtypes: floats
    defaultShape: attnWeight.shape
    defaultDtype: attnWeight.dtype
rules:
  - for: item of [value, spatialShape, levelStartIndex, location, attnWeight, gradOutput]
    require: item.format !== FRACTAL_NZ
    message: no input may have format {item.format}
  - require: location.shape[1] < 500000
    message: location has {location.shape[1]} queries, but needs fewer than 500000
  - accept: '[value, spatialShape, levelStartIndex, location, attnWeight, gradOutput].some((item) => item.empty)'
  - use: resultFits(gradValue, value.shape, gradValue.dtype)
  - use: resultFits(gradLocation, location.shape, gradLocation.dtype)
  - use: resultFits(gradAttnWeight, attnWeight.shape, gradAttnWeight.dtype)
changes:
  8.1.RC1, 8.5.0:
    params:
      gradOutput: { rank: 3..4 }
  9.2.0-beta.2: { products: from-a2 }
