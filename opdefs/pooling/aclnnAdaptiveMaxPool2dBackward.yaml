# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool2dBackward
summary: Computes the gradient of adaptiveMaxPool2d.
extends: adaptiveMaxPoolBackward
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOutput: tensor
  self: { type: tensor, rank: 3..4 }
  indices: { type: tensor, dtypes: indices }
  gradInput: { type: tensor, direction: out }
rules:
  - { use: 'int32Positions(self, 2)', products: a2-a3, breaks: { self: 'float32[0, 1, 65536, 32768]' } }
  - { use: 'formatSuitsRank(self, 4)', when: self.rank === 4 && !self.empty && !gradOutput.empty }
  - require: self.format === NCL
    when: self.rank === 3 && !self.empty && !gradOutput.empty
    status: 561103
    breaks: { gradOutput: 'float32[2, 2, 2] ND', self: 'float32[2, 4, 4] ND', indices: 'int32[2, 2, 2] ND' }
    message: self has format {self.format}, but must be NCL with 3 axes
example: { gradOutput: 'float32[1, 2, 2, 2]', self: 'float32[1, 2, 4, 4]', indices: 'int32[1, 2, 2, 2]' }
changes:
  9.2.0-beta.2: { products: from-a2 }
