# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeformableConv2d
summary: Convolves an image at sampling points that offsets shift.
extends: deformableConvolution
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, formats: [NCHW, ND] }
  weight: tensor
  offset: tensor
  biasOptional: { type: tensor, optional: true, formats: ND, shape: '[weight.shape[0]]', dtype: x.dtype }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  groups: int64
  deformableGroups: int64
  modulated: bool
  out: { type: tensor, direction: out, shape: result, dtype: x.dtype }
  deformOutOptional:
    type: tensor
    direction: out
    optional: true
    shape: sampled
    dtype: x.dtype
    note: The sampled values, which the backward op needs.
rules:
  - { use: 'equal(x.format, NCHW)', products: ascend-950 }
  - use: sameFormat(out, x)
  - use: sameFormat(deformOutOptional, x)
