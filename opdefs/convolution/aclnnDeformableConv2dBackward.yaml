# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeformableConv2dBackward
summary: Computes the gradients of deformableConv2d.
extends: deformableConvolution
rename: { x: input }
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  input: { type: tensor, formats: NCHW }
  gradOutput: { type: tensor, formats: NCHW, dtype: input.dtype }
  offsetOut: { type: tensor, formats: NCHW, dtype: input.dtype, note: The sampled values from the forward op. }
  weight: tensor
  offset: tensor
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  groups: int64
  deformableGroups: int64
  modulated: bool
  gradInput: { type: tensor, direction: out, formats: NCHW, shape: input.shape, dtype: input.dtype }
  gradWeight: { type: tensor, direction: out, formats: NCHW, shape: weight.shape, dtype: input.dtype }
  gradOffset: { type: tensor, direction: out, formats: NCHW, shape: offset.shape, dtype: input.dtype }
  gradBias: { type: tensor, direction: out, formats: ND, shape: '[weight.shape[0]]', dtype: input.dtype }
rules:
  - use: allAtLeast(padding, 0)
  - use: equal(gradOutput.shape, result)
  - use: equal(offsetOut.shape, sampled)
example:
  input: float16[1, 2, 3, 3]
  weight: float16[4, 2, 2, 2]
  offset: float16[1, 12, 2, 2]
  kernelSize: [2, 2]
  gradOutput: float16[1, 4, 2, 2]
  offsetOut: float16[1, 2, 4, 4]
