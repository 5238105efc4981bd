# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithMaskBackward
summary: Computes the gradient of maxPool2dWithMask.
extends: maxPool2dBackward
without: ['length(kernelSize, [1, spatial])']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: tensor
  self: { type: tensor, dtypes: floats }
  indices: { type: tensor, dtypes: int8 }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  gradInput: { type: tensor, direction: out }
rules:
  - { use: 'length(kernelSize, [1, 2])', first: true, status: 161001 }
  - require: indices.shape === maskShape
    message: indices has shape {indices.shape}, but the mask of this pooling has {maskShape}
  - { use: 'formatSuitsRank(self, self.rank)', when: '!self.empty' }
  - { use: 'oneOf(self.format, [NCHW, NHWC])', when: self.rank === 4 && !self.empty, products: atlas-training, status: 561103 }
example: { gradOutput: 'float32[1, 2, 2, 2]', self: 'float32[1, 2, 4, 4]', indices: 'int8[1, 2, 4, 64]', kernelSize: [2] }
