# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest2d
summary: Resizes the height and width of images by nearest neighbour.
extends: upsample
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 4, formats: [NCHW, NHWC], dtypes: [floats, float64, uint8] }
  outputSize: ints
  out: { type: tensor, direction: out, shape: resized }
rules:
  - use: sameFormat(out, self)
  - { use: int32Sizes(self), breaks: { self: 'float32[0, 2147483648, 2, 2]' } }
  - { use: int32Sizes(out), breaks: { self: 'float32[0, 2, 2, 2]', outputSize: [2147483648, 4] } }
example: { self: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
