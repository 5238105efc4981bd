# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAvgPool2d
summary: Takes the mean of each 2-D window.
extends: poolWindow
rename: { stride: strides, padding: paddings }
without: ['length(kernelSize, [1, spatial])']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  spatial: 2
  windows: >-
    sizes.map((size, at) => ceilMode ? windowCount(size, kernel(at), step(at), poolItem(paddings, at), 1, true) :
    trunc((size + 2 * poolItem(paddings, at) - kernel(at)) / step(at)) + 1)
  wholeImage: sizes === [kernel(0), kernel(1)] && sum(paddings) === 0
  smallWindow: (kernel(0) * kernel(1) <= 255 || max(kernel(0), kernel(1)) <= 20) && abs(divisorOverride) <= 255
  usesCube: wholeImage || (!ceilMode && smallWindow && max(...sizes) < 2 * min(...sizes) && self.shape[-3] < 65536)
params:
  self: { type: tensor, rank: 3..4, formats: [NCHW, NCL], dtypes: floats }
  kernelSize: ints
  strides: ints
  paddings: ints
  ceilMode: { type: bool, const: true }
  countIncludePad: { type: bool, const: true }
  divisorOverride: { type: int64, const: true }
  cubeMathType: { type: int8, const: true }
  out: { type: tensor, direction: out, formats: [NCHW, NCL], shape: pooled, dtype: self.dtype }
rules:
  - { use: 'atLeast(kernelSize.length, 1)', first: true }
  - use: poolImageFormat(self)
  - use: sameFormat(out, self)
  - use: poolableImage(self)
  - require: windows.every((count) => count > 0)
    message: no window of size {kernelSize} fits in the shape {self.shape}
  - use: between(cubeMathType, 0, 4)
  - require: cubeMathType === 1 || cubeMathType === 2
    when: self.dtype === float32
    products: [atlas-training, atlas-inference]
    message: cubeMathType is {cubeMathType}, but for float32 this product needs allowFp32DownPrecision or useFp16
  - accept: self.empty
  - require: cubeMathType === 0 || cubeMathType === 2
    when: self.dtype === float32 && usesCube
    products: a2-a3
    message: cubeMathType is {cubeMathType}, but for float32 and this window it must be keepDtype or useFp16
example: { self: 'float16[1, 2, 4, 4]', kernelSize: [2], strides: [2], paddings: [0] }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, atlas-inference, a2-a3] }
