# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveAvgPool2dBackward
summary: Computes the gradient of adaptiveAvgPool2d.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, formats: public, dtype: self.dtype }
  self: { type: tensor, rank: 3..4, dtypes: floats, note: The input of the forward op. }
  out: { type: tensor, direction: out, defaultShape: self.shape, defaultDtype: self.dtype }
rules:
  - use: poolPlanes(gradOutput, self, 2)
  - use: poolPlanes(out, self, 2)
  - use: sameFormat(self, gradOutput)
  - accept: self.empty || gradOutput.empty
  - { use: 'receivesDtype(out, self.dtype)', when: 'gradOutput.shape.slice(-2) !== [1, 1]' }
  - { use: 'receivesShape(out, self.shape)', products: from-a2 }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
