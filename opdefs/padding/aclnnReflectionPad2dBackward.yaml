# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReflectionPad2dBackward
summary: Computes the gradient of reflectionPad2d.
extends: edgePadBackward
without: [unbatched]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  spatial: 2
params:
  gradOutput: tensor
  self: { type: tensor, rank: 3..4 }
  padding: ints
  gradInput: { type: tensor, direction: out }
rules:
  - use: paddingBelowSizes(padding, self)
  - require: padding.every((width) => width >= 0) && (padding.slice(2) === [0, 0] || max(...padding) <= 7)
    when: self.dtype === bfloat16
    breaks: { gradOutput: 'bfloat16[2, 5, 3]', self: 'bfloat16[2, 3, 3]', padding: [-1, 1, 1, 1], gradInput: 'bfloat16[2, 3, 3]' }
    message: padding is {padding}, but for bfloat16 each item must be 0 to 7 (or more, if only the last axis is padded)
  - accept: self.empty || gradOutput.empty
  - use: sameUnpaddedAxes(gradOutput, self, spatial)
example: { gradOutput: 'float32[2, 5, 5]', self: 'float32[2, 3, 3]', padding: [1, 1, 1, 1] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
