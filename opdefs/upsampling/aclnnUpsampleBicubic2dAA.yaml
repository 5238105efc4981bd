# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBicubic2dAA
summary: Resizes the height and width of images by bicubic interpolation with antialiasing.
extends: upsample
rename: { self: x }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 4, formats: [ND, NCHW], dtypes: floats }
  outputSize: ints
  alignCorners: { type: bool, const: true }
  scalesH: { type: double, const: true }
  scalesW: { type: double, const: true }
  out: { type: tensor, direction: out, formats: [ND, NCHW], defaultShape: resized }
rules:
  - require: out.shape.slice(2, 4) === outputSize
    message: out has shape {out.shape}, but outputSize is {outputSize}
  - { use: 'shrinksAtMost(50, x.shape[2], outputSize[0], scalesH)', products: a2-a3, breaks: { scalesH: 0.01 } }
  - { use: 'shrinksAtMost(50, x.shape[3], outputSize[1], scalesW)', products: a2-a3, breaks: { scalesW: 0.01 } }
  - { use: int32Sizes(x), breaks: { x: 'float32[0, 2147483648, 2, 2]' } }
  - { use: int32Sizes(out), breaks: { x: 'float32[0, 2, 2, 2]', outputSize: [2147483648, 4] } }
example: { x: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
