# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest3d
summary: Resizes the depth, height and width of volumes by nearest neighbour.
extends: upsample
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  channelsLast: self.format === NDHWC
params:
  self:
    type: tensor
    rank: 5
    dtypes: { all: [floats, bfloat16, float64], atlas-inference: [floats], ascend-950: [+uint8] }
  outputSize: ints
  scalesD: double
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, shape: resized }
guards: [outputSizeLength, self.rank]
rules:
  - accept: self.empty || out.empty
  - use: receivesFormat(out, self)
example: { self: 'float32[1, 2, 2, 2, 2]', outputSize: [4, 4, 4] }
