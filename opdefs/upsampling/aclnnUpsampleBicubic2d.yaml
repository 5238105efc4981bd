# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBicubic2d
summary: Resizes the height and width of images by bicubic interpolation.
extends: upsample
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 4, formats: [ND, NCHW, NHWC], dtypes: floats }
  outputSize: ints
  alignCorners: { type: bool, const: true }
  scalesH: { type: double, const: true }
  scalesW: { type: double, const: true }
  out: { type: tensor, direction: out, contiguous: true, shape: resized }
rules:
  - use: sameFormat(out, self)
  - { use: 'scaleGives(scalesH, sizes[0], outputSize[0])', products: before-950 }
  - { use: 'scaleGives(scalesW, sizes[1], outputSize[1])', products: before-950 }
  - { use: int32Sizes(self), breaks: { self: 'float32[0, 2147483648, 2, 2]' } }
  - { use: int32Sizes(out), breaks: { self: 'float32[0, 2, 2, 2]', outputSize: [2147483648, 4] } }
example: { self: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
