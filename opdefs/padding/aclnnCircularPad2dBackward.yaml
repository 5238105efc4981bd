# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCircularPad2dBackward
summary: Computes the gradient of circularPad2d.
extends: edgePadBackward
without: [unbatched]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  spatial: 2
params:
  gradOutput: tensor
  self: { type: tensor, rank: 3..4, dtypes: floats }
  padding: ints
  gradInput: { type: tensor, direction: out }
rules:
  - accept: self.empty || gradOutput.empty
  - use: sameUnpaddedAxes(gradOutput, self, spatial)
example: { gradOutput: 'float32[2, 5, 5]', self: 'float32[2, 3, 3]', padding: [1, 1, 1, 1] }
changes:
  8.1.RC1, 8.5.0: { products: a2-a3 }
  9.0.0: { products: a2-a3 }
