# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithIndicesBackward
summary: Computes the gradient of maxPool2dWithIndices.
extends: maxPool2dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: tensor
  self: { type: tensor, dtypes: { all: [float32], ascend-950: floats } }
  indices: { type: tensor, dtypes: { all: [int8, int32], ascend-950: indices }, shape: gradOutput.shape }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  gradInput: { type: tensor, direction: out }
rules:
  - { use: 'formatSuitsRank(self, self.rank)', when: '!self.empty', products: a2-a3 }
example: { gradOutput: 'float32[1, 2, 2, 2]', self: 'float32[1, 2, 4, 4]', indices: 'int32[1, 2, 2, 2]', kernelSize: [2] }
