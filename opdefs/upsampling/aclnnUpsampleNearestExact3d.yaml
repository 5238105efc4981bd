# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact3d
summary: Resizes the depth, height and width of volumes by nearest neighbour, measured between element centres.
extends: upsample
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  channelsLast: self.format === NDHWC
  scaled: scalesD > 0 && scalesH > 0 && scalesW > 0
params:
  self: { type: tensor, rank: 5, dtypes: floats }
  outputSize: ints
  scalesD: double
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, shape: resized }
guards: [outputSizeLength, self.rank]
rules:
  - use: scaleGives(scalesD, sizes[0], outputSize[0])
    when: scaled
    breaks: { scalesD: 5, scalesH: 2, scalesW: 2 }
  - use: scaleGives(scalesH, sizes[1], outputSize[1])
    when: scaled
    breaks: { scalesD: 2, scalesH: 5, scalesW: 2 }
  - use: scaleGives(scalesW, sizes[2], outputSize[2])
    when: scaled
    breaks: { scalesD: 2, scalesH: 2, scalesW: 5 }
  - accept: self.empty || out.empty
  - use: receivesFormat(out, self)
example: { self: 'float32[1, 2, 2, 2, 2]', outputSize: [4, 4, 4] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
