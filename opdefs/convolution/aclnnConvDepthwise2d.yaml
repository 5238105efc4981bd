# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvDepthwise2d
summary: Convolves each channel of an image with kernels of its own.
extends: [planarWindow, convolutionCube]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  computed: self.dtype
params:
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: convolutionDtypes }
  weight:
    type: tensor
    rank: 4
    formats: NCHW
    dtypes: convolutionDtypes
    dtype: self.dtype
    note: "[outChannels, 1, height, width], where outChannels is a multiple of self's channels."
  kernelSize: ints
  bias: { type: tensor, optional: true, dtypes: floats, shape: '[weight.shape[0]]' }
  stride: ints
  padding: ints
  dilation: ints
  out:
    type: tensor
    direction: out
    formats: NCHW
    shape: '[self.shape[0], weight.shape[0], ...convolutionSizes(self.shape.slice(2), kernelSize, stride, padding, dilation)]'
    dtype: self.dtype
  cubeMathType: int8
rules:
  - { use: 'atLeast(kernelSize.length, 1)', first: true, guard: true }
  - { use: 'sameDtype(bias, self)', when: self.dtype !== hifloat8 }
  - use: length(padding, [2])
  - require: kernelSize === weight.shape.slice(2)
    message: kernelSize is {kernelSize}, but weight has shape {weight.shape}
  - { use: 'convolutionKernelFits(self.shape.slice(2), kernelSize, padding, dilation)', when: '!self.empty' }
  - require: weight.shape[1] <= 1 && (self.shape[1] === 0 || weight.shape[0] % self.shape[1] === 0)
    message: weight has shape {weight.shape}, but must start with a multiple of self's {self.shape[1]} channels, and then 1
  - require: out.empty || !(self.empty || weight.empty)
    message: self has shape {self.shape} and weight has {weight.shape}, but an empty one must give an empty result
example: { self: 'float16[1, 2, 5, 5]', weight: 'float16[2, 1, 3, 3]', kernelSize: [3, 3], bias: null }
