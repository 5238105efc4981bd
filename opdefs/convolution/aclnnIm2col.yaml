# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIm2col
summary: Copies each sliding window of an image into a column.
extends: planarWindow
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self:
    type: tensor
    rank: 3..4
    dtypes: { all: floats, ascend-950: [+integers, +unsigned, +float64, +bool, +complex64, +complex32] }
  kernelSize: ints
  dilation: ints
  padding: ints
  stride: ints
  out:
    type: tensor
    direction: out
    const: true
    shape: >-
      [...self.shape.slice(0, -3), self.shape[-3] * prod(kernelSize), prod(convolutionSizes(self.shape.slice(-2),
      kernelSize, stride, padding, dilation))]
    defaultDtype: self.dtype
rules:
  - require: '!self.shape.slice(-3).includes(0)'
    message: self has shape {self.shape}, but only its batch may be empty
  - use: convolutionSteps(padding, 2, 0)
  - use: convolutionKernelFits(self.shape.slice(-2), kernelSize, padding, dilation)
  - { use: 'formatSuitsRank(out, out.rank)', when: '!self.empty' }
example: { self: 'float16[1, 2, 3, 3]', kernelSize: [2, 2] }
