# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maxPool2d
extends: poolWindow
let:
  spatial: 2
  spacing(at): poolItem(dilation, at)
  sizes: 'self.format === NHWC ? self.shape.slice(-3, -1) : self.shape.slice(-2)'
  pooled: 'self.format === NHWC ? [...self.shape.slice(0, -3), ...windows, self.shape[-1]] : [...self.shape.slice(0, -2), ...windows]'
  maskShape: >-
    [...self.shape.slice(0, -3), self.shape[self.format === NHWC ? -1 : -3], kernel(0) * kernel(1),
    (ceilDiv(prod(windows), 16) + 1) * 32]
params:
  self: { type: tensor, rank: 3..4, formats: public }
rules:
  - use: length(dilation, [1, 2])
  - use: allAtLeast(dilation, 1)
  - use: atMost(max(...dilation), 1)
    products: before-950
    message: dilation is {dilation}, but this product supports only 1
  - use: poolableImage(self)
  - require: windows.every((count) => count > 0)
    message: no window of size {kernelSize} fits in the shape {self.shape}
example: { self: 'float32[1, 2, 4, 4]', kernelSize: [2], stride: [2], padding: [0], dilation: [1] }
