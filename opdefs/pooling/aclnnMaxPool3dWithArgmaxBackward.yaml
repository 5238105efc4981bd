# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool3dWithArgmaxBackward
summary: Computes the gradient of maxPool3dWithArgmax.
extends: maxPool3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 4..5, dtype: self.dtype }
  self: { type: tensor, formats: public, note: The input of the forward op. }
  indices: { type: tensor, formats: public, shape: gradOutput.shape, note: From the forward op. }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  gradInput: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameFormat(gradOutput, self)
  - use: sameFormat(gradInput, self)
  - { use: 'int32Positions(self, 3)', products: a2-a3, breaks: { self: 'float32[0, 1, 2048, 1024, 1024]' } }
  - { use: 'formatSuitsRank(self, self.rank)', when: '!self.empty && !gradOutput.empty' }
example: { gradOutput: 'float32[1, 2, 2, 2, 2]', self: 'float32[1, 2, 4, 4, 4]', indices: 'int32[1, 2, 2, 2, 2]', kernelSize: [2] }
