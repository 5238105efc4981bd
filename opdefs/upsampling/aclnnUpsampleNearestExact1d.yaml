# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact1d
summary: Resizes the length of sequences by nearest neighbour, measured between element centres.
extends: upsample
without: [onlyBatchEmpty]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  channelsLast: self.format !== NCL && self.format !== ND
params:
  self: { type: tensor, rank: 3, dtypes: [floats, bfloat16] }
  outputSize: ints
  scales: double
  out: { type: tensor, direction: out, defaultShape: resized }
guards: [outputSizeLength, self.rank]
rules:
  - use: notEmpty(self)
  - accept: self.empty
  - use: receivesFormat(out, self)
  - { use: 'oneOf(self.format, [NCL, ND])', products: ascend-950, status: 561103 }
  - { use: 'receivesShape(out, resized)', products: before-950 }
example: { self: 'float32[1, 2, 2]', outputSize: [4] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
  9.2.0-beta.2:
    params:
      self: { dtypes: { a2-a3: [+uint8] } }
