# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBilinear2dAA
summary: Resizes the height and width of images by bilinear interpolation with antialiasing.
extends: upsample
rename: { self: input }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 4, formats: [ND, NCHW], dtypes: floats }
  outputSize: ints
  alignCorners: bool
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, rank: 4, defaultShape: resized }
rules:
  - use: sameFormat(out, input)
  - { use: 'sameBatchAndChannels(out, input, false)', when: input.format === NCHW }
  - use: notEmpty(input)
  - use: atLeast(scalesH, 0)
  - use: atLeast(scalesW, 0)
  - use: shrinksAtMost(50, input.shape[2], outputSize[0], scalesH)
    products: a2-a3
    breaks: { scalesH: 0.01 }
  - use: shrinksAtMost(50, input.shape[3], outputSize[1], scalesW)
    products: a2-a3
    breaks: { scalesW: 0.01 }
  - accept: out.empty
  - { use: 'receivesShape(out, resized)', when: sizes === outputSize }
example: { input: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
