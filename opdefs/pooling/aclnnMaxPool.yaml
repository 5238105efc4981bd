# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool
summary: Takes the maximum of each 2-D window, with ONNX's parameters.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  kernel(at): poolItem(kernelShape, at)
  step(at): 'strides.length === 0 ? 1 : poolItem(strides, at)'
  pad(at): 'pads.length === 0 ? 0 : pads[at % pads.length]'
  steps(size, at): 'floorDiv(size + pad(at) + pad(at + 2) - kernel(at) + (ceilMode === 0 ? 0 : step(at) - 1), step(at))'
  windows: >-
    self.shape.slice(-2).map((size, at) => steps(size, at) + (ceilMode !== 0 && steps(size, at) * step(at) >= size +
    pad(at) ? 0 : 1))
params:
  self:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: { all: [float16], from-a2: [+float32], ascend-950: [+bfloat16, +integers, +uint16] }
  kernelShape: { type: ints, note: 'The size of the window: one item, or height and width.' }
  strides: { type: ints, default: [], note: 'The step between windows; with no items, 1.' }
  autoPad: { type: int64, const: true, default: 0, note: Only 0 (use pads) is supported. }
  pads:
    type: ints
    default: []
    note: One item for all sides, two for height and width, or top, left, bottom and right.
  dilations: { type: ints, default: [], note: Only 1 is supported. }
  ceilMode: { type: int64, const: true, default: 0, note: 'If not 0, a last, partial window counts.' }
  out: { type: tensor, direction: out, shape: '[...self.shape.slice(0, -2), ...windows]', dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
  - use: length(kernelShape, [1, 2])
  - use: length(strides, [0, 1, 2])
  - use: length(pads, [0, 1, 2, 4])
  - use: length(dilations, [0, 1, 2, 4])
  - use: equal(autoPad, 0)
  - { use: 'equal(dilation, 1)', for: dilation of dilations }
  - use: allAtLeast(kernelShape, 1)
  - use: allAtLeast(strides, 1)
  - require: '[0, 1].every((at) => pad(at) + pad(at + 2) <= kernel(at))'
    message: pads is {pads}, but an axis may not gain more than its size in kernelShape {kernelShape}
  - use: poolableImage(self)
  - require: windows.every((count) => count > 0)
    message: no window of size {kernelShape} fits in the shape {self.shape}
  - { use: 'oneOf(self.format, [NCHW, NHWC])', when: 'self.rank === 4 && !self.empty', products: before-950, status: 561103 }
example: { self: 'float16[1, 2, 4, 4]', kernelShape: [2], strides: [2], pads: [0], dilations: [1] }
