# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact2d
summary: Resizes the height and width of images by nearest neighbour, measured between element centres.
extends: upsample
without: [onlyBatchEmpty]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 4, formats: [ND, NCHW, NHWC], dtypes: [floats, bfloat16] }
  outputSize: ints
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, defaultShape: resized }
rules:
  - { accept: self.empty || out.empty, first: true }
  - use: sameBatchAndChannels(out, self, channelsLast)
  - use: sameFormat(out, self)
  - use: out.dtype
  - { use: 'receivesShape(out, resized)', products: before-950 }
example: { self: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
  9.2.0-beta.2:
    params:
      self: { dtypes: { a2-a3: [+uint8] } }
