# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAvgPool3d
summary: Takes the mean of each 3-D window.
extends: poolWindow
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  spatial: 3
params:
  self: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  kernelSize: ints
  stride: ints
  padding: ints
  ceilMode: bool
  countIncludePad: bool
  divisorOverride: int64
  out: { type: tensor, direction: out, shape: pooled, dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
  - require: sizes.every((size, at) => kernel(at) <= size)
    message: no window of size {kernelSize} fits in the shape {self.shape}
example: { self: 'float32[1, 2, 4, 4, 4]', kernelSize: [2] }
