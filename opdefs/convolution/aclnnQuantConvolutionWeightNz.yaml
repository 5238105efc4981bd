# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantConvolutionWeightNz
summary: Convolves int8 volumes with a tiled weight, and scales each channel of the result.
extends: quantizedConvolution
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 5, dtypes: int8 }
  weight:
    type: tensor
    formats: FRACTAL_Z_3D
    note: Of shape [N, C, D, H, W], made with the storageShape [D × ceil(C / 32) × H × W, ceil(N / 16), 16, 32].
  bias: tensor
  scale: tensor
  offset: tensor
  stride: ints
  padding: ints
  dilation: ints
  transposed: bool
  outputPadding: { type: ints, optional: true }
  groups: int64
  offsetx: int32
  roundMode: string
  output: { type: tensor, direction: out, dtypes: [float16, bfloat16] }
example:
  input: int8[1, 2, 3, 3, 3]
  weight: int8[4, 2, 2, 2, 2] FRACTAL_Z_3D
  bias: float32[4]
  scale: float32[4]
  stride: [1, 1, 1]
  padding: [0, 0, 0]
  dilation: [1, 1, 1]
changes:
  9.0.0:
    products: a2-a3
