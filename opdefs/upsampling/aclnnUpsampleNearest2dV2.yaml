# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest2dV2
summary: Resizes the height and width of images by nearest neighbour, with optional scale factors.
extends: upsample
without: [onlyBatchEmpty]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 4, formats: [NCHW, NHWC], dtypes: [floats, float64, uint8] }
  outputSize: ints
  scalesH: float
  scalesW: float
  out: { type: tensor, direction: out, formats: [NCHW, NHWC], shape: resized }
rules:
  - { accept: self.empty || out.empty, first: true }
example: { self: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
