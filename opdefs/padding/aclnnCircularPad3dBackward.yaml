# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCircularPad3dBackward
summary: Computes the gradient of circularPad3d.
extends: edgePadBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  spatial: 3
params:
  gradOutput: { type: tensor, nullStatus: 561103 }
  self: { type: tensor, rank: 4..5, dtypes: floats, nullStatus: 561103 }
  padding: { type: ints, nullStatus: 561103 }
  gradInput: { type: tensor, direction: out, nullStatus: 561103 }
rules:
  - use: paddingBelowSizes(padding, self)
  - accept: self.empty || gradOutput.empty
  - use: sameUnpaddedAxes(gradOutput, self, spatial)
example: { gradOutput: 'float32[2, 5, 5, 5]', self: 'float32[2, 3, 3, 3]', padding: [1, 1, 1, 1, 1, 1] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
