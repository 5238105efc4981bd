# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool3dBackward
summary: Computes the gradient of adaptiveMaxPool3d.
extends: adaptiveMaxPoolBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: tensor
  self: { type: tensor, rank: 4..5 }
  indices: { type: tensor, dtypes: poolIndexDtypes }
  gradInput: { type: tensor, direction: out }
rules:
  - { use: 'int32Positions(self, 3)', products: a2-a3, breaks: { self: 'float32[0, 1, 2048, 1024, 1024]' } }
  - { use: 'formatSuitsRank(self, self.rank)', when: '!self.empty && !gradOutput.empty' }
example: { gradOutput: 'float32[1, 2, 2, 2, 2]', self: 'float32[1, 2, 4, 4, 4]', indices: 'int32[1, 2, 2, 2, 2]' }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
