# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxV2
summary: Finds the largest element along the given axes, as ONNX's ReduceMax does.
extends: aclnnAmax
rename: { dim: dims, keepDim: keepDims }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
let:
  reduced: 'noopWithEmptyDims && dims.length === 0 ? self.shape : reduce(self.shape, dims, keepDims)'
params:
  self: tensor
  dims: ints
  keepDims: bool
  noopWithEmptyDims: { type: bool, default: false, note: 'With no dims, copy self instead of reducing every axis.' }
  out: { type: tensor, direction: out }
