# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool3dWithArgmax
summary: Takes the maximum of each 3-D window, and its position.
extends: maxPool3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  spacing(at): poolItem(dilation, at)
  sizes: 'self.format === NDHWC ? self.shape.slice(-4, -1) : self.shape.slice(-3)'
  pooled: 'self.format === NDHWC ? [...self.shape.slice(0, -4), ...windows, self.shape[-1]] : [...self.shape.slice(0, -3), ...windows]'
params:
  self: tensor
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  out: { type: tensor, direction: out, shape: pooled, dtype: self.dtype }
  indices: { type: tensor, direction: out, shape: pooled, defaultDtype: int32, note: Positions within each channel. }
rules:
  - use: sameFormat(out, self)
  - use: sameFormat(indices, self)
  - { use: 'oneOf(self.format, [ND, NCHW, NCDHW, NDHWC])', products: ascend-950 }
  - use: atMost(max(...dilation), 1)
    products: a2-a3
    message: dilation is {dilation}, but this product supports only 1
  - accept: self.empty || out.empty
  - use: out.shape
  - use: indices.shape
  - use: formatSuitsRank(self, self.rank)
example: { self: 'float32[1, 2, 4, 4, 4]', kernelSize: [2] }
