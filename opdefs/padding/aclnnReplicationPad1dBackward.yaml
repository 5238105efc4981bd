# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReplicationPad1dBackward
summary: Computes the gradient of replicationPad1d.
extends: edgePadBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  spatial: 1
params:
  gradOutput: tensor
  self: { type: tensor, rank: 2..3 }
  padding: ints
  gradInput: { type: tensor, direction: out }
rules:
  - accept: self.empty || gradOutput.empty
  - use: sameUnpaddedAxes(gradOutput, self, spatial)
example: { gradOutput: 'float32[2, 5]', self: 'float32[2, 3]', padding: [1, 1] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
