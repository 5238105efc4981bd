# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultiScaleDeformableAttnFunction
summary: Samples feature maps of several scales at given points, and sums the samples by weight.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
extends: deformableAttention
let:
  heads: location.shape[2]
params:
  value: tensor
  spatialShape: tensor
  levelStartIndex: tensor
  location: tensor
  attnWeight: tensor
  output:
    type: tensor
    direction: out
    defaultShape: '[value.shape[0], location.shape[1], value.shape[2] * value.shape[3]]'
    dtype: value.dtype
rules:
  - require: location.shape[1] >= 32
    message: location has {location.shape[1]} queries, but needs at least 32
  - { use: 'tilerSize(location, 3, spatialShape.shape[0])', status: 161002 }
  - { use: 'tilerSize(attnWeight, 3, spatialShape.shape[0])', status: 161002 }
  - accept: '[value, spatialShape, levelStartIndex, location, attnWeight].some((item) => item.empty)'
  - use: resultFits(output, [value.shape[0], location.shape[1], value.shape[2] * value.shape[3]], value.dtype)
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
