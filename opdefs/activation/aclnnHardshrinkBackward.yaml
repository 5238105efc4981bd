# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardshrinkBackward
summary: Computes the gradient of hardshrink.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The gradient of the forward result. }
  self: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The forward input. }
  lambd: { type: scalar, default: 0.5, note: A negative value counts as 0. }
  gradInput:
    type: tensor
    direction: out
    rank: 0..8
    dtypes: floats
    shape: 'broadcast(gradOutput.shape, self.shape)'
    defaultDtype: 'promote(gradOutput.dtype, self.dtype)'
rules:
  - accept: gradOutput.empty || self.empty
  - use: broadcasts(self, gradOutput)
  - use: gradInput.shape
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
