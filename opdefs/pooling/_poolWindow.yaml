# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: poolWindow
let:
  kernel(at): poolItem(kernelSize, at)
  step(at): 'stride.length === 0 ? kernel(at) : poolItem(stride, at)'
  spacing(at): 1
  sizes: self.shape.slice(-spatial)
  windows: sizes.map((size, at) => windowCount(size, kernel(at), step(at), poolItem(padding, at), spacing(at), ceilMode))
  pooled: '[...self.shape.slice(0, -spatial), ...windows]'
params:
  kernelSize: { type: ints, note: 'The size of the window: one item, or one for each pooled axis.' }
  stride: { type: ints, default: [], note: 'The step between windows; with no items, kernelSize.' }
  padding: { type: ints, default: [0], note: Added on both sides of each pooled axis; at most half the window. }
  dilation:
    type: ints
    default: [1]
    note: The step between the elements of a window; only Ascend 950 goes beyond 1.
  ceilMode: { type: bool, default: false, note: 'Whether a last, partial window counts.' }
  countIncludePad: { type: bool, default: true, note: Whether padding counts towards the divisor. }
  divisorOverride: { type: int64, default: 0, note: A divisor to use in place of the window's size; 0 for none. }
  cubeMathType:
    type: int8
    default: keepDtype
    values: cubeMathType
    note: The precision in which the cube unit may compute.
rules:
  - use: length(kernelSize, [1, spatial])
  - use: length(stride, [0, 1, spatial])
  - use: length(padding, [1, spatial])
  - use: allAtLeast(kernelSize, 1)
  - use: allAtLeast(stride, 1)
  - use: allAtLeast(padding, 0)
  - require: range(spatial).every((at) => 2 * poolItem(padding, at) <= kernel(at))
    message: padding is {padding}, but may be at most half of kernelSize {kernelSize}
